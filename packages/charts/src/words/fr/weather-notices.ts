/** The notices of the weather, by code. */
export const weatherNotices = {
  "temperatures-crossed": {
    "minTemperature was above maxTemperature. Set both, or neither":
      "minTemperature dépassait maxTemperature. Réglez les deux, ou aucune",
  },
  "warming-without-effect": {
    "the warming has no effect, because nothing in this model reads the temperature. With evaporation=fao56 it would raise the demand for water":
      "le réchauffement est sans effet, car rien dans ce modèle ne lit la température. Avec evaporation=fao56, il augmenterait la demande en eau",
  },
  "climate-of-elsewhere": {
    "the climate belongs to latitude {other} and the site lies at {latitude}. Radiation follows the site's sun, but rain and temperature do not; check weather.climate and site.latitude":
      "le climat est celui de la latitude {other}, et le site est à {latitude}. Le rayonnement suit le soleil du site, mais ni la pluie ni la température ; vérifiez weather.climate et site.latitude",
  },
  "weather-files-unused": {
    "the weather files are not used. To use them, choose weather=records":
      "les fichiers météo ne sont pas utilisés. Pour les utiliser, choisissez weather=records",
  },
  "pan-table-unused": {
    "evaporation.panEvaporation is not used, because the weather gives pan evaporation. Set it there":
      "evaporation.panEvaporation n’est pas utilisé, car la météo donne l’évaporation du bac. Réglez-la dans la météo",
  },
  "pan-table-of-elsewhere": {
    "the weather gives no pan evaporation, so the monthly values of Taï are used. Set evaporation.panEvaporation for another site":
      "la météo ne donne pas l’évaporation du bac : les valeurs mensuelles de Taï sont utilisées. Réglez evaporation.panEvaporation pour un autre site",
  },
  "incredible-demand": {
    "potential evaporation exceeded {limit} mm/d; if this happens often, check the units of wind and radiation":
      "l’évaporation potentielle a dépassé {limit} mm/j ; si c’est fréquent, vérifiez les unités du vent et du rayonnement",
  },
  "air-saturated": {
    "vapour pressure exceeded saturation, in the open or in shade, and was set to it":
      "la pression de vapeur a dépassé la saturation, à découvert ou à l’ombre, et y a été ramenée",
  },
  "radiation-above-atmosphere": {
    "radiation exceeded that at the top of the atmosphere, and the sky was taken as clear; check site.latitude and the unit":
      "le rayonnement a dépassé celui du sommet de l’atmosphère, et le ciel a été supposé clair ; vérifiez site.latitude et l’unité",
  },
  "net-radiation-negative": {
    "net radiation was negative and was set to 0": "le rayonnement net était négatif, et a été mis à 0",
  },
  "records-repeated": {
    "the records of {years} are repeated": "les relevés de {years} sont répétés",
  },
  "gaps-filled": {
    "gaps were filled in: {counts} of the {days} days used":
      "des lacunes ont été comblées, sur les {days} jours utilisés : {counts}",
    "{first}, {rest}": "{first}, {rest}",
    "{variable} on {days}": "{variable} ({days} j)",
  },
  "records-of-elsewhere": {
    "the records are from latitude {other}, but the sun is that of site.latitude ({latitude}). Check site.latitude and site.altitude":
      "les relevés viennent de la latitude {other}, mais le soleil est celui de site.latitude ({latitude}). Vérifiez site.latitude et site.altitude",
  },
  "weather-generated": {
    "{file} has no {variables}, so {typedVerb} generated from the climate of {name}, to suit the recorded wet days":
      "{file} ne donne pas : {variables}. Ces valeurs sont générées d’après le climat de {name}, en accord avec les jours de pluie relevés",
    "{first}, {rest}": "{first}, {rest}",
  },
  "rain-unlike-site": {
    "the rain of {file} falls in other months than that of {name}, so the generated {typed} are out of season. Choose a site near the gauge, and check how the dates were read":
      "la pluie de {file} ne tombe pas les mêmes mois qu’à {name} : les valeurs générées ({typed}) sont hors saison. Choisissez un site proche du pluviomètre, et vérifiez la lecture des dates",
  },
  "swapped-temperatures": {
    "tmin is often above tmax, so the columns may be swapped. {remedy}":
      "tmin dépasse souvent tmax : les colonnes sont peut-être inversées. {remedy}",
    "Name them with weather.columns.tmin and weather.columns.tmax.":
      "Désignez-les avec weather.columns.tmin et weather.columns.tmax.",
  },
  "zero-for-missing": {
    "wind is 0 on {n} days, which may stand for missing values. {remedy}":
      "le vent vaut 0 pendant {n} jours, ce qui peut marquer des valeurs manquantes. {remedy}",
    "air is never that dry": "l’air n’est jamais aussi sec",
    "only a polar night is that dark": "seule une nuit polaire est aussi sombre",
    "{variable} is 0 on {days}, first on {date} ({file}): {found}. {remedy}":
      "{variable} : 0 pendant {days}, à partir du {date} ({file}) ; {found}. {remedy}",
  },
  "radiation-too-high": {
    "{variable} is {problem} on {days}, first on {date} ({file}): {found} of at most {most} MJ/m²/d. {remedy}":
      "le rayonnement dépasse celui du sommet de l’atmosphère pendant {days}, à partir du {date} ({file}) : {found} pour au plus {most} MJ/m²/j. {remedy}",
    "Check site.latitude and its sign, and weather.units.radiation.":
      "Vérifiez site.latitude et son signe, ainsi que weather.units.radiation.",
  },
  "impossible-weather": {
    "vapourPressure is above saturation at tmax on {n} days. Check its column and its unit. {remedy}":
      "la pression de vapeur dépasse la saturation à tmax pendant {n} jours. Vérifiez sa colonne et son unité. {remedy}",
    "{problem}, and impossible on {n} days. {remedy}": "{problem} ; valeur impossible pendant {n} jours. {remedy}",
    "If that is a code for a missing value, add it to weather.missing.":
      "S’il s’agit d’un code de valeur manquante, ajoutez-le à weather.missing.",
    "{variable} is {value}, outside {min} to {max}": "{variable} : {value}, hors de la plage de {min} à {max}",
  },
  "running-totals": {
    "{variable} in {file} seldom falls, so it may be a running total, and would then be far too high. If it is, set {typed}, and otherwise {typedToo}.":
      "{variable} : les valeurs de {file} baissent rarement. Il s’agit peut-être d’un cumul, et elles seraient alors bien trop fortes. Dans ce cas, réglez {typed}, et sinon {typedToo}.",
  },
  "hours-sampled": {
    "{variable} in {file} is that of one hour in every {n}, and was multiplied to stand for the hours between. Download every hour. If each value covers its whole step, set {typed}.":
      "{variable} : {file} ne donne qu’une heure sur {n}, qui a été multipliée pour représenter les autres. Téléchargez toutes les heures. Si chaque valeur couvre tout son pas de temps, réglez {typed}.",
  },
  "doubtful-unit": {
    "{file} does not show the unit of {variable}, which was read as {typed}. Set the right one of these: {typedToo}.":
      "{variable} : {file} n’indique pas l’unité, et les valeurs ont été lues en {typed}. Choisissez le bon réglage parmi : {typedToo}.",
    "{doubt} If the values are right as they are, set {typed}.":
      "{doubt} Si les valeurs sont justes telles quelles, réglez {typed}.",
    "{doubt} It could also be in {units}.": "{doubt} Autres unités possibles : {units}.",
    "{found}, which is not credible in any usual unit. Check that it is the right column (weather.columns.{typed}).":
      "{found}, ce qui n’est crédible dans aucune unité usuelle. Vérifiez que c’est la bonne colonne (weather.columns.{typed}).",
    "{found}, which looks like {unit}. If so, {remedy}.":
      "{found}, ce qui fait penser à une autre unité : {unit}. Dans ce cas, {remedy}.",
    "{variable} averages {amount}": "{variable} : en moyenne {amount}",
    'convert it there, or write the unit in its heading, as in "{typed}"':
      "convertissez les valeurs, ou écrivez l’unité dans l’en-tête, comme dans « {typed} »",
    "set {typed}": "réglez {typed}",
    "{first}) or {rest}": "{first}) ou {rest}",
    "{unit} (that is {amount})": "{unit} (soit {amount})",
    "{amount} in {file}": "{amount} dans {file}",
    "{share}% of the day": "{share} % du jour",
  },
  "rain-not-reported": {
    "rain is 0 on {n} of the {days} days of {file} for want of a full report (flags H and I), so the totals may be too low{remedy}":
      "la pluie vaut 0 pour {n} des {days} jours de {file}, faute de relevé complet (codes H et I) : les cumuls peuvent être trop faibles{remedy}",
    ". Compare them with a gauge, or with CHIRPS.": ". Comparez-les à un pluviomètre, ou à CHIRPS.",
  },
  "wind-from-components": {
    "wind is worked out from the day's mean eastward and northward wind, which is too low where the wind turns. Hourly ERA5, or AgERA5, has the mean speed.":
      "le vent est calculé à partir de ses composantes est et nord moyennes du jour, ce qui le sous-estime là où il tourne. ERA5 horaire, ou AgERA5, donne la vitesse moyenne.",
  },
};
