export const fr = {
  owner: "soil-water",
  messages: {
    "initial-moisture-follows-soil":
      "la valeur publiée de <path>initialMoisture</path> a été transposée à la gamme de ce sol",
    "soil-extended":
      "le sol est décrit jusqu’à {described} m, et son dernier horizon a été prolongé jusqu’à {simulated} m. Si le sol s’arrête plus haut, réglez <path>site.depthToRock</path> ; <path>soil-water.{setting}</path> fixe la profondeur simulée",
    "soil-holds-little-water":
      "le premier mètre de sol ne retient que {water, number, 0} mm entre point de flétrissement et capacité au champ, contre environ 80 pour un sable dunaire. Vérifiez <path>site.soil</path>, ou essayez « <name>sahel-sand</name> »",
    "list-length":
      "<path>initialMoisture</path> a {values, plural, one {# valeur} other {# valeurs}} pour {layers} couches. Pour l’utiliser, donnez-en une par couche et réglez <set>initialWetness=listed</set>",
    "initial-moisture-out-of-range":
      "<path>initialMoisture</path> sort de la gamme de ce sol dans certaines couches, où il a été ramené à l’état sec à l’air ou à la capacité au champ",
    "water-not-limiting":
      "l’eau est ici illimitée : la pluie du site ne limite pas la croissance. Pour cela, choisissez <set>soil-water=tipping-bucket</set>",
    "water-table-held":
      "<path>groundwaterDepth</path> est donné du <date>{first}</date> au <date>{last}</date>, et reste constant le reste du temps",
    "endless-capillary-rise":
      "de l’eau remonte de sous le profil depuis plus de {days} jours d’affilée. Sauf si la nappe est proche, réglez <set>soil-water.riseFromBelow=false</set>",
    "one-per-layer":
      "a {values, plural, one {# valeur} other {# valeurs}} pour {layers} couches. Donnez-en une par couche, ou réglez <set>initialWetness=air-dry</set>.",
    "below-bare-infiltration": "doit valoir au moins <path>bareInfiltration</path> ({least}).",
    "front-below-layers": "ne doit pas dépasser la profondeur des couches ({depth} m).",
    "must-be-depth": "doit être une profondeur de 0 à {deepest} (m sous la surface)",
    "must-be-depths":
      "{aDepth}, « none », une liste de 12 profondeurs mensuelles, ou des profondeurs par date comme {example}",
    "must-have-dates": "doit avoir des dates réelles, écrites AAAA-MM-JJ",
  },
  names: {
    "capillary-boxes": "Réservoirs à remontée capillaire",
    groundwater: "Sol sur nappe phréatique",
    "tipping-bucket": "Réservoirs en cascade",
    "wetting-front": "Front d’humectation",
    layerThickness: "Épaisseur des couches",
    topsoilMaxRise: "Remontée maximale en surface",
    subsoilMaxRise: "Remontée maximale en profondeur",
    topsoilMaxPercolation: "Percolation maximale en surface",
    subsoilMaxPercolation: "Percolation maximale en profondeur",
    riseFromBelow: "Remontée depuis le fond",
    maxPonding: "Lame d’eau maximale",
    initialAvailableWater: "Eau utile initiale",
    groundwaterDepth: "Profondeur de la nappe",
    rootZoneDepth: "Profondeur de la zone racinaire",
    evaporationMargin: "Marge d’évaporation",
    initialWetness: "État hydrique initial",
    listed: "selon la liste",
    "air-dry": "sec à l’air",
    "wilting-point": "point de flétrissement",
    "field-capacity": "capacité au champ",
    "moist-subsoil": "sous-sol humide",
    initialMoisture: "Humidité initiale",
    listedMoisture: "Humidité indiquée",
    initialDryDays: "Jours secs initiaux",
    evaporationExtinction: "Atténuation de l’évaporation",
    evaporationDepth: "Profondeur d’évaporation",
    "share-of-demand": "part de la demande",
    "rain-first": "la pluie d’abord",
    showersEvaporate: "Évaporation des averses",
    dryingRate: "Vitesse de dessèchement",
    surfaceFlow: "Écoulement de surface",
    "storm-runoff": "ruissellement d’orage",
    crust: "croûte",
    "run-on": "ruissellement entrant",
    runoffShare: "Part ruisselée",
    stormFactor: "Facteur d’orage",
    bareCurveNumber: "Indice de ruissellement du sol nu",
    coveredCurveNumber: "Indice de ruissellement du sol couvert",
    bareInfiltration: "Infiltration du sol nu",
    coveredInfiltration: "Infiltration du sol couvert",
    fullSwardLeafArea: "Surface foliaire d’un tapis fermé",
    surroundingInfiltration: "Infiltration alentour",
    catchmentRatio: "Rapport d’impluvium",
    stemFlowSpread: "Étalement de l’écoulement du tronc",
    rootsOpenSoil: "Les racines ouvrent le sol",
    openingRootLength: "Longueur de racines qui ouvre le sol",
    openedInfiltration: "Infiltration du sol ouvert",
    macroporeShare: "Part des macropores",
    initialWettingDepth: "Profondeur humectée initiale",
    "storm-run-on": "ruissellement entrant d’orage",
    lowerLayerSensitivity: "Sensibilité de la couche inférieure",
  },
  texts: {
    "Layers that drain above field capacity and draw water up below it, with ponding and back flow":
      "Des couches qui drainent au-dessus de la capacité au champ et font remonter l’eau en dessous, avec stagnation et reflux",
    "One root zone that drains to a water table and draws water up from it":
      "Une zone racinaire qui draine vers une nappe et en fait remonter l’eau",
    "Layers that fill to field capacity from the top down, with runoff or run-on":
      "Des couches qui se remplissent de haut en bas jusqu’à la capacité au champ, avec ruissellement sortant ou entrant",
    "A soil kept at field capacity, which gives plants all the water that they can use":
      "Un sol maintenu à la capacité au champ, qui donne aux plantes toute l’eau qu’elles peuvent utiliser",
    "One wetted zone behind a moving front, with a deeper store that fills after the grass has flowered":
      "Une zone humectée derrière un front mobile, avec une réserve profonde qui se remplit après la floraison de l’herbe",
    "Capillary rise": "Remontée capillaire",
    "Ponded water": "Eau stagnante",
    "Depth to groundwater": "Profondeur de la nappe",
    Irrigation: "Irrigation",
  },
};
