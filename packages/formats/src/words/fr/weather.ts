/** The reading of weather files. */
export const weather = {
  "too-many-files": "Il y a {count} fichiers météo, et la limite est de {limit}. Ne donnez que ceux qui sont utiles.",
  "less-weather": "Ne gardez que la station, les années et les colonnes utiles.",
  "no-weather-files": "Il n’y a aucun fichier météo à lire.",
  "not-daily-weather": "ignorés, car ce n’est pas de la météo journalière : {files}",
  "several-latitudes":
    "{file} vient de la latitude {latitude}, mais {otherFile} de {otherLatitude}. Donnez les fichiers d’une seule station.",
  "impossible-as-gap":
    "<name>{variable}</name> : une valeur impossible a été prise pour une lacune pendant {days, plural, one {# jour} other {# jours}}",
  "lacking-for-doubt": "À noter : {doubt}",
  "needs-latitude":
    "Réglez <path>site.latitude</path>, pour que le rayonnement puisse être {hasSunshine, select, true {calculé d’après l’insolation} other {estimé}}.",
  "unused-columns": "Colonnes non utilisées : {headings}.",
  "no-whole-day": "{file} a des dates, mais aucune journée entière de météo.",
  "already-converted":
    "{heading} ne correspond pas à l’unité de {format} ({custom}), et a été lu en {unit} (modifiable par <path>weather.units.{variable}</path>)",
  "unknown-unit.setting":
    "<path>weather.units.{variable}</path> vaut « {unit} », qui n’est pas une unité connue pour cette variable. Choisissez pour <path>weather.units.{variable}</path> parmi {units}.",
  "unknown-unit.column":
    "l’unité de la colonne « {heading} » est « {unit} », qui n’est pas une unité connue pour cette variable. Choisissez pour <path>weather.units.{variable}</path> parmi {units}.",
  "unit-converted": "<name>{variable}</name> : valeurs converties depuis {unit}",
  "impossible-wind-height":
    "{file} donne {height} m comme hauteur de la mesure du vent. Indiquez la hauteur réelle dans <path>weather.windHeight</path>.",
  "wind-height": "le vent a été ramené d’une hauteur de {height} m à 2 m (FAO-56, éq. 47)",
  "unclear-decimal-mark":
    "« {cell} » peut avoir des décimales ou des milliers. Réglez <set>weather.decimalMark={decimals}</set> pour des décimales, ou <set>weather.decimalMark={thousands}</set> pour des milliers.",
  "not-a-number.weather":
    "« {cell} », dans la colonne « {heading} », n’est pas un nombre. Corrigez-le, ajoutez-le à <path>weather.missing</path> s’il marque une valeur manquante, ou ignorez la colonne avec <set>weather.columns.{variable}=none</set>.",
  "humidity-as-fraction":
    "<name>{variable}</name> : les valeurs ne dépassent jamais 1, et ont été lues comme des fractions",
  "two-columns":
    "{file} a deux colonnes « {heading} » aux valeurs différentes. Choisissez-en une par son numéro, par exemple <set>weather.columns.{variable}={number}</set>.",
  "column-chosen":
    "<name>{variable}</name> : les valeurs viennent de la colonne « {heading} », et non de « {other} » (modifiable par <path>weather.columns.{variable}</path>)",
  "column-completed":
    "<name>{variable}</name> : les valeurs viennent de la colonne « {heading} », et de « {other} » pour {rows, plural, one {# ligne} other {# lignes}} où elle est vide",
  "filled.bridged":
    "<name>{variable}</name> : lacunes comblées, {days, plural, one {# jour} other {# jours}} {variable, select, rain {sans pluie} other {par une droite}}",
  "filled.borrowed":
    "<name>{variable}</name> : lacunes comblées, {days, plural, one {# jour} other {# jours}} d’après la même date de l’année la plus proche",
  "filled.both":
    "<name>{variable}</name> : lacunes comblées, {days, plural, one {# jour} other {# jours}} {variable, select, rain {sans pluie} other {par une droite}}, {otherDays, plural, one {# jour} other {# jours}} d’après la même date de l’année la plus proche",
  supplied: "<name>{variable}</name>, sur {days, plural, one {# jour} other {# jours}} : {how}",
  "supplied-by.sunshine":
    "calcul d’après l’insolation, avec les coefficients d’Ångström a = {a} et b = {b} (FAO-56, éq. 35)",
  "supplied-by.dew-point": "calcul d’après le point de rosée (FAO-56, éq. 14)",
  "supplied-by.humidity-range": "calcul d’après les humidités maximale et minimale (FAO-56, éq. 17)",
  "supplied-by.mean-humidity": "calcul d’après l’humidité moyenne (FAO-56, éq. 19)",
  "supplied-by.highest-humidity": "calcul d’après l’humidité maximale (FAO-56, éq. 18)",
  "supplied-by.deficit": "calcul d’après le déficit de saturation (FAO-56, éq. 12)",
  "supplied-by.temperature": "estimation d’après l’amplitude thermique (FAO-56, éq. 50)",
  "supplied-by.tmin":
    "estimation avec la température minimale pour point de rosée (FAO-56, éq. 48), ce qui est trop humide en saison sèche",
  "supplied-by.mean-wind": "estimation à {speed} m/s (FAO-56, chapitre 3)",
  "totals-taken-apart":
    "{heading} contient des cumuls, qui ont été décomposés (modifiable par <path>weather.amounts.{variable}</path>)",
  "amount-per-hour":
    "{heading} a été lu comme une quantité par heure (modifiable par <path>weather.amounts.{variable}</path>)",
  gap: "{days, plural, one {<date>{from}</date>} other {du <date>{from}</date> au <date>{to}</date>}}",
  "gap.placed": "{dates} ({place})",
  gaps: "{days, plural, one {# jour} other {# jours}} : {spans}",
  "not-daily":
    "{file} a une ligne par {period, select, pentad {pentade} eight {période de huit jours} dekad {décade} half {quinzaine} week {semaine} month {mois} other {an}}, et non par jour. Donnez des relevés journaliers, ou mettez des moyennes mensuelles dans <path>weather.climate</path>, pour le générateur.",
  "too-many-years":
    "{file} va du <date>{from}</date> au <date>{to}</date>, et la limite est de {limit} ans. Cherchez une année mal saisie.",
  "day-listed-twice":
    "le <date>{date}</date> figure deux fois, avec une autre valeur (<name>{variable}</name>) dans {place}. Retirez-en une, ou{isOneOfSeveral, select, true { choisissez une feuille avec <path>weather.sheet</path>} other {, s’il s’agit de stations différentes, désignez leur colonne avec <path>weather.columns.station</path>}}.",
  "days-repeated": "{rows, plural, one {# ligne répétait} other {# lignes répétaient}} un jour avec les mêmes valeurs",
  "vapour-by-step":
    "la pression de vapeur a été calculée à chaque pas de temps d’après le point de rosée ou l’humidité (FAO-56, éq. 11)",
  "uneven-steps":
    "{file} a une ligne toutes les {minutes} minutes. Donnez une ligne par jour, ou des pas réguliers de {hours} heures au plus.",
  "time-listed-twice": "cette date et cette heure figurent deux fois. Retirez l’une des lignes.",
  "steps-combined":
    "les pas de {minutes} minutes ont été réunis en jours ; un jour auquel il manque un pas n’a pas de valeur",
  "unknown-column":
    "<path>weather.columns.{role}</path> vaut « {heading} », mais {file} n’a pas cette colonne. {suggestion}",
  "unclear-station":
    "<path>weather.station</path> « {station} » convient à plusieurs stations de {file} : {stations}. Donnez le nom entier.",
  "unknown-station": "<path>weather.station</path> « {station} » n’est pas dans {file}. {suggestion}",
  "several-stations":
    "Il y a {count} stations dans {file}<cli> : {stations}</cli>. Choisissez-en une<cli> avec --set weather.station=NOM</cli>.",
  "no-stations":
    "<path>weather.station</path> vaut « {station} », mais {file} ne nomme aucune station. Désignez leur colonne avec <path>weather.columns.station</path><cli>=HEADING</cli>, ou retirez ce réglage.",
  "latitude-from-name": "la latitude a été tirée du nom du fichier",
  "failed-checks":
    "{count, plural, one {# valeur rejetée par les contrôles de la NOAA a été tenue pour manquante} other {# valeurs rejetées par les contrôles de la NOAA ont été tenues pour manquantes}}",
  "unreported-rain":
    "la pluie vaut 0 pour {count} des {total} jours de {file}, faute de relevé complet (codes H et I) : les cumuls peuvent être trop faibles",
  "ghcn-line": "la ligne n’a pas la forme de GHCN. Téléchargez de nouveau le fichier.",
  "apsim-units": "il y a {units} unités pour {columns} colonnes. Écrivez () pour une colonne sans unité.",
  "apsim-values": "il y a {count} valeurs pour {columns} colonnes. Écrivez -99 pour une valeur manquante.",
  "left-out.repeats": "{file} donne des jours en double ; laissés de côté : ligne {lines}",
  "cabo-site":
    "un fichier CABO commence par cinq nombres : longitude, latitude, altitude et les deux constantes d’Ångström.",
  "cabo-day":
    "« {text} » n’est pas un jour d’un fichier CABO, qui a neuf nombres : station, année, jour et six valeurs météo. Écrivez -99 pour une valeur manquante.",
  "no-days.cabo": "{file} est un fichier CABO sans aucun jour.",
  "cabo-angstrom.sum": "la somme des constantes d’Ångström {a} et {b} dépasse 1. Corrigez-les.",
  "cabo-angstrom.sign":
    "des constantes d’Ångström positives annoncent des heures d’insolation en quatrième colonne, mais celle-ci ressemble à du rayonnement. Dans ce cas, rendez-les négatives.",
  "dssat-columns": "les colonnes changent ici. Enregistrez chaque partie dans son propre fichier.",
  "dssat-day":
    "les valeurs de « {text} » ne sont pas sous les en-têtes de la ligne {line}. Alignez-les, et écrivez -99 pour une valeur manquante.",
  "not-daily.cdt": "{file} est un fichier CDT de mois, de pentades ou de décades. Donnez le fichier journalier.",
  "not-daily.months":
    "{file} a une colonne par mois, mais pas une ligne par jour. Donnez des relevés journaliers, ou mettez des moyennes mensuelles dans <path>weather.climate</path>, pour le générateur.",
  "no-year":
    "la ligne n’a pas d’année. Écrivez-la en quatre chiffres au-dessus du tableau, ou dans une colonne « année ».",
  "too-many-elements": "{file} a plus de {limit} éléments. Gardez ceux de la météo.",
  "damaged-json": "{file} commence comme du JSON, mais est abîmé ou incomplet. Téléchargez-le de nouveau.",
  "other-kind.geojson":
    "{file} est du GeoJSON : une carte de lieux, pas une série de jours. Exportez la météo d’un seul lieu en CSV, avec une ligne par jour.",
  "other-kind.json":
    "{file} est du JSON, mais pas les données journalières ou horaires de NASA POWER ou d’Open-Meteo pour un point. Enregistrez la météo en CSV.",
  "normals-month": "un mois demande sept nombres, sans valeur manquante : {columns}.",
  "normals-count": "{file} a {count} lignes sous celle du site. Donnez les 12 mois d’un seul jeu de normales.",
  "name-the-variable":
    "donnez au fichier le nom de la variable, comme tmax.csv<cli>, ou réglez weather.columns.VARIABLE={heading}</cli>",
  "unnamed-values": "{file} ne dit pas ce que sont ses valeurs, et elles ne ressemblent pas à de la pluie : {remedy}.",
  "taken-as-rain": "{file} ne dit pas ce que sont ses valeurs, qui ont été prises pour de la pluie (sinon, {remedy})",
  "uneven-series": "« {name} » n’a pas une valeur pour chaque instant. Téléchargez de nouveau le fichier.",
  "block-chosen": "{file} : le bloc « {block} » a été lu, et non « {other} »",
  "not-daily.normals":
    "{file} contient des normales mensuelles, pas des relevés journaliers. Donnez-le seul, et il alimentera le générateur de météo.",
  "unknown-weather-format":
    "{file} n’est dans aucun format météo connu, et n’a pas d’en-têtes de date et de météo.{hasHeadings, select, true { Ses en-têtes semblent être {headings}.} other {}} Il faut une ligne par jour sous des en-têtes tels que date,pluie,tmin,tmax,rayonnement,vent. Désignez d’autres en-têtes, ou des numéros de colonne, avec <path>weather.columns.date</path><cli>=HEADING</cli>, <path>weather.columns.rain</path><cli>=HEADING</cli>, etc.",
  "stics-day": "un jour de ce fichier STICS a {count} valeurs. Écrivez -999.9 pour une valeur manquante.",
  "swat-day.2012":
    "un jour de ce fichier SWAT a une année, un jour et {count} valeurs de {width} caractères. Écrivez -99.0 pour une valeur manquante.",
  "swat-day":
    "un jour d’un fichier SWAT a une valeur, ou deux pour la température. Écrivez -99 pour une valeur manquante.",
  "swat-day.two":
    "il y a deux valeurs, mais un fichier SWAT (<name>{variable}</name>) n’en a qu’une. Écrivez les décimales avec un point.",
};
