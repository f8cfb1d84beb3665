/** Notices, and what stands within them. */
export const notices = {
  "weather-reading": "{note}",
  "hours-sampled":
    "<name>{variable}</name> : {file} ne donne qu’une heure sur {hours}, qui a été multipliée pour représenter les autres. Téléchargez toutes les heures. Si chaque valeur couvre tout son pas de temps, réglez <set>weather.amounts.{variable}=step</set>.",
  "wind-from-components":
    "le vent est calculé à partir de ses composantes est et nord moyennes du jour, ce qui le sous-estime là où il tourne. ERA5 horaire, ou AgERA5, donne la vitesse moyenne.",
  "rain-not-reported": "{finding}. Comparez-les à un pluviomètre, ou à CHIRPS.",
  "zero-for-missing": "{finding} Corrigez cela, ou réglez <set>weather.fillGaps=true</set>.",
  "radiation-too-high": "{finding} Corrigez cela, ou réglez <set>weather.fillGaps=true</set>.",
  "zero-for-missing.wind": "le vent vaut 0 pendant {days} jours, ce qui peut marquer des valeurs manquantes. {remedy}",
  "short-records":
    "les relevés couvrent {years, number, 0.0} ans de pluie : le climat en reproduit les hasards ; mieux vaut {enough} ans ou plus",
  "variable-left-out": "une variable est absente du climat (<name>{variable}</name>) ; {doubt}",
  "radiation-blank": "le rayonnement est vide. {remedy}",
  "suspect-weather": "{problem}, pendant {days, plural, one {# jour} other {# jours}}, d’abord dans {place}",
  "doubtful-unit.unstated":
    "<name>{variable}</name> : {file} n’indique pas l’unité, et les valeurs ont été lues en {unit}. Choisissez le bon réglage parmi : <set>{settings}</set>.",
  "running-totals":
    "<name>{variable}</name> : les valeurs de {file} baissent rarement. Il s’agit peut-être d’un cumul, et elles seraient alors bien trop fortes. Dans ce cas, réglez <set>weather.amounts.{variable}=running</set>, et sinon <set>weather.amounts.{variable}={kind}</set>.",
  "doubtful-unit": "{found}, ce qui fait penser à une autre unité : {likely}. Dans ce cas, {remedy}.",
  "doubtful-unit.incredible":
    "{found}, ce qui n’est crédible dans aucune unité usuelle. Vérifiez que c’est la bonne colonne (<path>weather.columns.{setting}</path>).",
  "zero-for-missing.often": "{finding} Cela peut marquer des valeurs manquantes. {remedy}",
  "radiation-too-high.often":
    "{finding} Vérifiez <path>site.latitude</path> et son signe, ainsi que <path>weather.units.radiation</path>.",
  "impossible-weather":
    "{found} ; valeur impossible pendant {days} jours. S’il s’agit d’un code de valeur manquante, ajoutez-le à <path>weather.missing</path>.",
  "swapped-temperatures":
    "la température minimale dépasse souvent la maximale : les colonnes sont peut-être inversées. Désignez-les avec <path>weather.columns.tmin</path> et <path>weather.columns.tmax</path>.",
  "impossible-weather.saturated":
    "la pression de vapeur dépasse la saturation à la température maximale pendant {days} jours. Vérifiez sa colonne et son unité. {remedy}",
  // Within the doubts about weather, and the lists of suspect days
  "amount.yearly": "{amount} mm par an",
  "amount.share": "{share} % du jour",
  amount: "{amount} <unit>{unit}</unit>",
  "in-unit":
    "{unit, select, h {heures} min {minutes} s {secondes} m {mètres} C {°C} F {°F} K {kelvins} inch {pouces} knots {nœuds} other {{unit}}} (soit {amount})",
  set: "réglez <and><set>{settings}</set></and>",
  averages: "<name>{variable}</name> : en moyenne {amount}",
  "averages.in-files": "<name>{variable}</name> : en moyenne {amount} dans {files}",
  "confirm-unit": "Si les valeurs sont justes telles quelles, {set}.",
  "unit-in-heading": "convertissez les valeurs, ou écrivez l’unité dans l’en-tête, comme dans « {setting} ({unit}) »",
  "other-units": "Autres unités possibles : {units}.",
  "to-estimate":
    "Pour l’estimer, réglez <set>weather.columns.{variable}=none</set> et <set>weather.estimate={variable}</set>.",
  "suspect.unreal": "<name>{variable}</name> : {isZero, select, true {0} other {plus qu’au sommet de l’atmosphère}}",
  "unreal-days":
    "<name>{variable}</name> : {isZero, select, true {0} other {plus qu’au sommet de l’atmosphère}} pendant {days, plural, one {# jour} other {# jours}}, à partir du <date>{date}</date> ({place}) ; {found}.",
  outside: "<name>{variable}</name> : {value}, hors de la plage de {min} à {max} <unit>{unit}</unit>",
  "outside.plain": "<name>{variable}</name> : {value}, hors de la plage de {min} à {max}",
  "outside.converted":
    "<name>{variable}</name> : {written} {writtenUnit}, soit {value}, hors de la plage de {min} à {max} <unit>{unit}</unit>",
  "suspect.impossible":
    "<name>{variable}</name> : valeur impossible{isMain, select, true {} other {, tenue pour manquante}}",
  "suspect.crossed": "température minimale supérieure à la maximale",
  "found.crossed": "minimum {tmin}, maximum {tmax}",
  "found.dry": "l’air n’est jamais aussi sec",
  "found.dark": "seule une nuit polaire est aussi sombre",
  "suspect.saturated": "pression de vapeur supérieure à la saturation à la température maximale",
  "found.saturated": "{pressure} kPa à {tmax} °C",
  "suspect.sunshine": "insolation plus longue que le jour, prise pour un ciel clair",
  "found.sunshine": "{hours} h sur {daylight} h",
  "found.radiation": "{radiation} pour au plus {most} MJ/m²/j",
  "suspect.calm": "aucun vent",
  "found.calm": "vent 0",
};
