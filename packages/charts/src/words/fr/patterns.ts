/** Texts that arrive with figures in them, and the reasons within notices. The first that fits is taken. */
export const patterns = {
  "under the crown of {name}": "sous le houppier de {name}",
  "{top} to {bottom} m": "{top} à {bottom} m",
  "{n}-year means": "moyennes sur {n} ans",
  "A variant of {name}, with {typed}": "Une variante de {name}, avec {typed}",
  "This assumes a water table at {depths} m, which decides what tap roots can draw.":
    "Ce résultat suppose une nappe à {depths} m, ce qui détermine ce que les racines pivotantes peuvent puiser.",
  "Share, {kind} from {nameFrom} to {nameTo}": "Part ({kind}) de {nameFrom} vers {nameTo}",
  "share, {kind} from {nameFrom} to {nameTo}": "part ({kind}) de {nameFrom} vers {nameTo}",
  // Reasons within notices
  "it was not ripe after {n} days: the site is too cool, or its days too long, for this species":
    "elle n’était pas mûre après {n} jours : le site est trop frais, ou ses jours trop longs, pour cette espèce",
  "the run has no {rain}": "la simulation n’a aucune {rain}",
  "rain that wets the seed bed by {water} mm on {days}, when seeds may germinate{remedy}":
    "pluie qui humecte le lit de semences de {water} mm {days}, quand les graines peuvent germer{remedy}",
  ". If the rains come at another time, set {typed}": ". Si les pluies viennent à un autre moment, réglez {typed}",
  "no rain of {rain} mm wakes it from day {day} of the year on. Check the dates of the run, and the rain with its unit":
    "aucune pluie de {rain} mm ne la réveille à partir du jour {day} de l’année. Vérifiez les dates de la simulation, ainsi que la pluie et son unité",
  "no rain keeps the seeds wet for more than {time}. Check the dates of the run, and the rain with its unit":
    "aucune pluie ne garde les graines humides plus de {time}. Vérifiez les dates de la simulation, ainsi que la pluie et son unité",
  "{time} in the half year before endOfGrowthDay": "{time} dans les six mois qui précèdent endOfGrowthDay",
  "no day brought enough rain for a flush (flushRain, {rain} mm), so they stayed leafless":
    "aucun jour n’a apporté assez de pluie pour la feuillaison (flushRain, {rain} mm) : ils sont restés nus",
  "fewer than {n} years of records": "moins de {n} ans de relevés",
  "{message} The run has {n} of those days.": "{message} La simulation compte {n} de ces jours.",
  "It may stand for missing values. {remedy}": "Cela peut marquer des valeurs manquantes. {remedy}",
  "To estimate it, set {typed} and {typedToo}.": "Pour l’estimer, réglez {typed} et {typedToo}.",
  // How the weather was read
  "{variable} was converted from {typed}": "{variable} : conversion depuis {typed}",
  "wind was converted from a height of {height} m to 2 m (FAO-56 Eq. 47)":
    "le vent a été ramené de {height} m à 2 m de hauteur (FAO-56, éq. 47)",
  "gaps in {variable} were filled: {ways}": "{variable} : lacunes comblées, {ways}",
  "{first}, {days} from the same date in the nearest year":
    "{first}, {days} d’après la même date de l’année la plus proche",
  "{days} from the same date in the nearest year": "{days} d’après la même date de l’année la plus proche",
  "{days} as dry": "{days} sans pluie",
  "{days} by a straight line": "{days} par interpolation linéaire",
  "an impossible {variable} was taken as a gap on {days}":
    "{variable} : valeur impossible traitée comme une lacune sur {days}",
  "{variable} on {days} was {how}": "{variable}, sur {days} : {how}",
  "worked out from sunshine with Ångström a = {a}, b = {b} (FAO-56 Eq. 35)":
    "calcul d’après l’insolation, avec les coefficients d’Ångström a = {a} et b = {b} (FAO-56, éq. 35)",
  "worked out from {source}": "calcul d’après {source}",
  "estimated as {speed} m/s (FAO-56, chapter 3)": "estimation à {speed} m/s (FAO-56, chapitre 3)",
  "{variable} never exceeds 1, and was read as a fraction":
    "{variable} : jamais plus de 1, donc lecture comme une fraction",
  "{variable} is from the column {name}, not {nameOther} (weather.columns.{typed} changes that)":
    "{variable} : colonne {name}, et non {nameOther} (modifiable par weather.columns.{typed})",
  "{variable} is from the column {name}, and from {nameOther} for {rows} where that is blank":
    "{variable} : colonne {name}, et {nameOther} pour {rows} où elle est vide",
  "{rows} repeated a day with the same values": "jours répétés avec les mêmes valeurs : {rows}",
  "passed over, as not daily weather: {files}": "ignoré, car sans météo journalière : {files}",
  "{file} lists days twice; left out: line {typed}": "{file} donne des jours deux fois ; lignes écartées : {typed}",
  "{file}: left out, as totals or remarks without a date: line {typed}":
    "{file} : lignes écartées, comme totaux ou remarques sans date : {typed}",
  "{values} that failed NOAA's quality checks were taken as missing":
    "rejet par les contrôles de la NOAA : {values}, traitées comme manquantes",
  "{name} holds running totals, which were taken apart (weather.amounts.{typed} changes that)":
    "{name} contient des cumuls, ramenés à des valeurs par pas de temps (modifiable par weather.amounts.{typed})",
  "{name} was read as an amount per hour (weather.amounts.{typed} changes that)":
    "{name} : lecture comme une quantité par heure (modifiable par weather.amounts.{typed})",
  "the dates are in a climate model's calendar of 360 days, and were spread over the real year; that leaves 5 or 6 gaps a year, which {typed} fills":
    "les dates suivent le calendrier de 360 jours d’un modèle climatique, et ont été réparties sur l’année réelle ; il reste 5 ou 6 lacunes par an, que {typed} comble",
  '{file}: the block "{typed}" was read, and not "{typedToo}"':
    "{file} : le bloc « {typed} » a été lu, et non « {typedToo} »",
  "steps of {n} minutes were combined into days; a day that lacks a step has no value":
    "les pas de {n} minutes ont été regroupés en jours ; un jour auquel il manque un pas n’a pas de valeur",
  "dates were read as a spreadsheet's day numbers, counted from {year}":
    "les dates ont été lues comme des numéros de jour de tableur, comptés depuis {year}",
  "dates were read as {order}": "les dates ont été lues dans l’ordre {order}",
  '{variable} comes from the stream "{name}".': "{variable} : valeurs du flux « {name} ».",
  "Parkland's own assembly of published parts: {names}": "un assemblage propre à Parkland d’éléments publiés ({names})",
  // What the reader of weather files suspects
  "impossible {variable}, taken as missing": "{variable} : valeur impossible, traitée comme manquante",
  "impossible {variable}": "{variable} : valeur impossible",
};
