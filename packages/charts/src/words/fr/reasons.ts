/** Phrases that stand within notices and notes. */
export const reasons = {
  // A crop
  "no sowing window both opened and closed within the run. Run for longer, or set crop.sowing":
    "aucune fenêtre de semis n’est entièrement comprise dans la simulation. Simulez plus longtemps, ou réglez crop.sowing",
  "no two days in the sowing window brought crop.sowingRain. Check the rain and its unit, crop.sowingWindow and site.calendar":
    "la pluie de deux jours n’a jamais atteint crop.sowingRain dans la fenêtre de semis. Vérifiez la pluie et son unité, crop.sowingWindow et site.calendar",
  "no two days in the sowing window brought crop.sowingRain": "la pluie n’a pas suffi pour semer",
  "the seed lay in dry soil and never came up. Check crop.sowing against the rains":
    "la semence est restée en sol sec et n’a jamais levé. Comparez crop.sowing aux pluies",
  "the seed lay in dry soil and never came up": "la semence est restée en sol sec et n’a jamais levé",
  "the seedlings died of drought at every sowing": "les plantules sont mortes de sécheresse à chaque semis",
  "heat at flowering left no grain": "la chaleur à la floraison n’a laissé aucun grain",
  "it lacked water": "elle a manqué d’eau",
  "it lacked nitrogen": "elle a manqué d’azote",
  "it lacked phosphorus": "elle a manqué de phosphore",
  "it lacked light or warmth": "elle a manqué de lumière ou de chaleur",
  // Grass
  "the rains have begun": "le début des pluies",
  "it is grazed, cut or burnt off as it comes up. Leave a stubble, start later or keep fewer animals":
    "elle est pâturée, fauchée ou brûlée dès la levée. Laissez un résidu, commencez plus tard ou réduisez le nombre d’animaux",
  "it lacks water. Check the rain with its unit, and the soil":
    "elle manque d’eau. Vérifiez la pluie et son unité, ainsi que le sol",
  "it lacks nitrogen. Check the soil's organic matter, or add fertiliser":
    "elle manque d’azote. Vérifiez la matière organique du sol, ou apportez de l’engrais",
  "it lacks light. Check the shade of the trees, and the unit of the radiation":
    "elle manque de lumière. Vérifiez l’ombre des arbres et l’unité du rayonnement",
  "it is too cold. Check the temperatures": "il fait trop froid. Vérifiez les températures",
  "its season, or the run, ends before it can. Check the dates, and any changed rates of growth":
    "sa saison, ou la simulation, se termine trop tôt. Vérifiez les dates et les vitesses de croissance modifiées",
  // Trees
  "it was never warm enough for leaves (leafingTemperature)":
    "il n’a jamais fait assez chaud pour la feuillaison (leafingTemperature)",
  "it never had carbon or nitrogen to spare for wood, as happens in drought, deep shade or waterlogged soil":
    "il ne lui est jamais resté de carbone ou d’azote pour le bois, comme en cas de sécheresse, d’ombre dense ou de sol engorgé",
  "flushLeaves gives them no leaves": "flushLeaves ne leur donne pas de feuilles",
  "they had no reserves to form buds": "ils n’avaient pas de réserves pour former des bourgeons",
  "drought or cutting took their leaves": "la sécheresse ou la coupe les a défeuillés",
  "their leaves held too little nitrogen or phosphorus": "leurs feuilles contenaient trop peu d’azote ou de phosphore",
  "their roots found no water": "leurs racines n’ont pas trouvé d’eau",
  "their leaves were too few or too shaded, or lightUseEfficiency or shootShare leaves the roots nothing":
    "leurs feuilles étaient trop rares ou trop ombragées, ou bien lightUseEfficiency ou shootShare ne laisse rien aux racines",
  "it had no water, or no leaves, to transpire": "elle n’avait pas d’eau, ou pas de feuilles, pour transpirer",
  "the soil gave it too little nitrogen, phosphorus or potassium":
    "le sol lui a fourni trop peu d’azote, de phosphore ou de potassium",
  // Weather
  rain: "pluie",
  radiation: "rayonnement",
  vapourPressure: "pression de vapeur",
  "minimum temperature": "température minimale",
  "maximum temperature": "température maximale",
  "vapour pressure": "pression de vapeur",
  "dew point": "point de rosée",
  wind: "vent",
  sunshine: "insolation",
  humidity: "humidité",
  dewPoint: "point de rosée",
  "records that lack some months": "relevés auxquels il manque des mois",
  "Correct that, or set weather.fillGaps=true.": "Corrigez cela, ou réglez weather.fillGaps=true.",
  "the dew point (FAO-56 Eq. 14)": "le point de rosée (FAO-56, éq. 14)",
  "the highest and lowest humidity (FAO-56 Eq. 17)": "les humidités maximale et minimale (FAO-56, éq. 17)",
  "the highest humidity (FAO-56 Eq. 18)": "l’humidité maximale (FAO-56, éq. 18)",
  "the mean humidity (FAO-56 Eq. 19)": "l’humidité moyenne (FAO-56, éq. 19)",
  "the deficit (FAO-56 Eq. 12)": "le déficit de saturation (FAO-56, éq. 12)",
  "estimated from the range of temperature (FAO-56 Eq. 50)":
    "estimation d’après l’amplitude thermique (FAO-56, éq. 50)",
  "estimated with tmin as the dew point (FAO-56 Eq. 48), which is too moist in a dry season":
    "estimation avec la température minimale pour point de rosée (FAO-56, éq. 48), ce qui est trop humide en saison sèche",
  "vapourPressure was worked out for each step from the dew point or humidity (FAO-56 Eq. 11)":
    "la pression de vapeur a été calculée à chaque pas d’après le point de rosée ou l’humidité (FAO-56, éq. 11)",
  "the latitude was taken from the file's name": "la latitude a été tirée du nom du fichier",
  "day, month, year": "jour, mois, année",
  "month, day, year": "mois, jour, année",
  "year, month, day": "année, mois, jour",
  "minimum above maximum temperature": "température minimale supérieure à la maximale",
  "vapour pressure above saturation at tmax": "pression de vapeur supérieure à la saturation à la température maximale",
  "more sunshine than daylight, taken as a clear day":
    "insolation plus longue que le jour, traitée comme un jour clair",
  "radiation above the top of the atmosphere": "rayonnement supérieur à celui du sommet de l’atmosphère",
  "radiation 0": "rayonnement nul",
  "vapourPressure 0": "pression de vapeur nulle",
  "no wind at all": "aucun vent",
};
