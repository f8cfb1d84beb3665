/** The notices of sites, soils and spin-ups, by code. */
export const siteNotices = {
  "rainy-seasons": {
    "plants follow the usual rains{place}, on {days} of the year.":
      "les plantes suivent les pluies habituelles{place}, {days} de l’année.",

    " of {name}": " de {name}",
  },
  "seasons-from-short-records": {
    "{seasons} These come from {records}; --site would give the long-term ones.":
      "{seasons} Ces dates viennent de {records} ; choisir un site (--site) donnerait celles de longue période.",
    "plants follow the usual rains{place}, on {days} of the year.":
      "les plantes suivent les pluies habituelles{place}, {days} de l’année.",
  },
  "seasons-kept": {
    "plants keep the seasons of the snapshot ({kept}), but the new weather has its rains on {days}. Start a new run to follow those.":
      "les plantes gardent les saisons de l’état enregistré ({kept}), mais la nouvelle météo a ses pluies {days}. Lancez une nouvelle simulation pour les suivre.",
  },
  "season-cut": {
    "each year of results starts within the rainy season, so its sums and peaks mix two growing seasons. Set site.yearStart={typed}.":
      "chaque année de résultats commence en saison des pluies : ses sommes et ses maximums mêlent deux campagnes. Réglez site.yearStart={typed}.",
  },
  "nearest-site": {
    "the nearest built-in site is {name} ({nameInFull}), {distance} km away, with {rain} mm of rain a year.":
      "le site intégré le plus proche est {name} ({nameInFull}), à {distance} km, avec {rain} mm de pluie par an.",
  },
  "site-far-away": {
    "the nearest built-in site is {name} ({nameInFull}), {distance} km away, with {rain} mm of rain a year. {remedy}":
      "le site intégré le plus proche est {name} ({nameInFull}), à {distance} km, avec {rain} mm de pluie par an. {remedy}",
    "That is too far to share a climate. Check that the latitude comes first and the signs are right, or give your own weather.":
      "C’est trop loin pour avoir le même climat. Vérifiez que la latitude vient en premier et que les signes sont bons, ou donnez votre propre météo.",
  },
  "latitude-unlike-site": {
    "the run is at latitude {latitude}, but {name} lies at {other}. Check site.place, site.latitude and the weather files.":
      "la simulation est à la latitude {latitude}, mais {name} est à {other}. Vérifiez site.place, site.latitude et les fichiers météo.",
  },
  "site-climate-unused": {
    "the weather is that of weather.climate, not of {name}. To use the site's, set weather.climate=site.":
      "la météo est celle de weather.climate, non celle de {name}. Pour utiliser celle du site, réglez weather.climate=site.",
  },
  "latitude-assumed": {
    "the weather records give no latitude, so that of {name} ({latitude}) is used. Set site.latitude.":
      "les relevés météo ne donnent pas de latitude : celle de {name} ({latitude}) est utilisée. Réglez site.latitude.",
  },
  "horizons-unused": {
    "{unused} Depths are in metres, not cm.": "{unused} Les profondeurs sont en mètres, non en cm.",
    "the soil is simulated to {depth} m, so the horizons below {bottom} m play no part.":
      "le sol est simulé jusqu’à {depth} m : les horizons situés sous {bottom} m ne jouent aucun rôle.",
  },
  "soil-carbon-high": {
    "organicCarbon is {carbon}% in the topsoil, which is much for such a soil. If that is in g/kg, write {typed}.":
      "organicCarbon vaut {carbon} % en surface, ce qui est beaucoup pour un tel sol. S’il s’agit de g/kg, écrivez {typed}.",
  },
  "saturation-above-pores": {
    "saturation is {saturation} in horizon {n}, whose density leaves only {pores} for pores. It is a water content, not base saturation: correct it, or leave it out.":
      "saturation vaut {saturation} dans l’horizon {n}, dont la densité ne laisse que {pores} de pores. C’est une teneur en eau, non le taux de saturation en bases : corrigez-la, ou retirez-la.",
  },
  "soil-carbon-unused": {
    "the humus starts from the pools that were set, not from the soil's carbon":
      "l’humus part des compartiments indiqués, non du carbone du sol",
    "the pools start from initialCarbon and initialNitrogen, not from the soil's carbon":
      "les compartiments partent de initialCarbon et de initialNitrogen, non du carbone du sol",
  },
  "steady-state-start": {
    "the stable pool starts with {carbon} kg C/ha and an apparent age of {age} years":
      "le compartiment stable commence avec {carbon} kg C/ha et un âge apparent de {age} ans",
  },
  "thresholds-follow-soil": {
    "the water contents at which decomposition stops and slows were moved to this soil's range. Set thresholds=as-given to keep them":
      "les teneurs en eau auxquelles la décomposition s’arrête et ralentit ont été ramenées à la gamme de ce sol. Réglez thresholds=as-given pour les garder",
  },
  "setting-adjusted": {
    "{name} may not be used as it is written, since {typedChoice}. To use it so, set {typedRemedy}.":
      "{name} peut ne pas être utilisé tel qu’il est écrit, car {typedChoice}. Pour l’utiliser tel quel, réglez {typedRemedy}.",
  },
  "gain-rests-on-groundwater-phosphorus": {
    "any gain from these trees rests on {given} g of phosphorus per m³ of groundwater, where no mean above {most} was found for the Sahel. With a realistic amount it can turn into a loss: try tree.tapRootPhosphorus=0.1":
      "tout gain dû à ces arbres repose sur {given} g de phosphore par m³ d’eau souterraine, alors qu’aucune moyenne supérieure à {most} n’a été trouvée pour le Sahel. Avec une teneur réaliste, il peut devenir une perte : essayez tree.tapRootPhosphorus=0.1",
  },
  "spin-up-on-generated-weather": {
    "the records hold no whole, sound year to repeat, so the soil was brought near balance on the generated weather of {name}. For another climate, set site.place.":
      "les relevés ne contiennent aucune année entière et saine à répéter : le sol a donc été mis à l’équilibre sous la météo générée de {name}. Pour un autre climat, réglez site.place.",
  },
  "spin-up-as-saved": {
    "as in the release that saved this scenario, the soil is spun up under its own crop, sowing and straw removal. To start treatments from one soil, set spinUp.practices=usual.":
      "comme dans la version qui a enregistré ce scénario, le sol est mis à l’équilibre sous sa propre culture, son semis et son export de paille. Pour que les traitements partent du même sol, réglez spinUp.practices=usual.",
  },
  "corrected-since-saved": {
    "An earlier release saved this scenario, and its results may differ by a correction: {change}.":
      "Une version antérieure a enregistré ce scénario, et ses résultats peuvent différer du fait d’une correction : {change}.",
    "a year whose crop still stands has no yield": "une année dont la culture est encore sur pied n’a pas de rendement",
    "a rotation that is first sown after New Year begins with its first species":
      "une rotation dont le premier semis suit le Nouvel An commence par sa première espèce",
    "a year's deaths stay within the herd, and its loss within an animal's weight":
      "les morts d’une année ne dépassent plus le troupeau, ni sa perte le poids d’un animal",
    "a rule on grassStage no longer misses days by a rounding error":
      "une règle sur grassStage ne manque plus de jours par une erreur d’arrondi",
    "goodForageDays no longer counts dormant stubble": "goodForageDays ne compte plus les chaumes dormants",
    "repeated records no longer double or lose the rain of 31 December":
      "les relevés répétés ne doublent ni ne perdent plus la pluie du 31 décembre",
    "tree events of one day act in the order written, and a tree that loses all its branches sprouts again":
      "les interventions d’un même jour sur les arbres suivent l’ordre écrit, et un arbre qui perd toutes ses branches rejette",
    "some weather files are read otherwise, above all running totals, rates and the height of wind":
      "certains fichiers météo sont lus autrement, surtout les cumuls, les intensités et la hauteur du vent",
  },
  "treatment-in-spin-up": {
    "{name} also acts in the spin-up, so the cases start from different soils. To start them from one, set {typedRemedy} and spinUp.practices=usual.":
      "{name} agit aussi pendant la mise à l’équilibre : les cas partent donc de sols différents. Pour qu’ils partent du même, réglez {typedRemedy} et spinUp.practices=usual.",
  },
  "decomposition-thresholds": {
    "decompositionStops ({stops}) and decompositionSlows ({slows}) lie outside the topsoil's {range}. Set thresholds=follow-soil to move them into it":
      "decompositionStops ({stops}) et decompositionSlows ({slows}) sont hors de {range}. Réglez thresholds=follow-soil pour les y ramener",
    "available water ({low} to {high})": "la réserve utile de l’horizon de surface ({low} à {high})",
  },
  "phosphorus-unclaimed": {
    "phosphorus is kept but limits nothing, because {why}": "le phosphore est simulé mais ne limite rien, car {why}",
    "none of these plants claims it": "aucune de ces plantes n’en demande",
    "there is no plant": "il n’y a pas de plante",
  },
  "thinning-unused": {
    "organicThinning has no effect, because the soil's horizons give their organic carbon":
      "organicThinning est sans effet, car les horizons du sol donnent leur carbone organique",
  },
  "endless-capillary-rise": {
    "water has risen from below the profile for over {n} days on end. Unless groundwater is near, set soil-water.riseFromBelow to false":
      "de l’eau remonte de sous le profil depuis plus de {n} jours d’affilée. Sauf si la nappe est proche, réglez soil-water.riseFromBelow sur false",
  },
  "water-table-held": {
    "groundwaterDepth is given from {first} to {last}, and is held level for the rest of the run":
      "groundwaterDepth est donné du {first} au {last}, et reste constant le reste du temps",
  },
  "soil-extended": {
    "the soil is described to {described} m, and its last horizon was extended to {simulated} m. If the soil ends higher, set site.depthToRock; soil-water.{typed} sets the depth simulated":
      "le sol est décrit jusqu’à {described} m, et son dernier horizon a été prolongé jusqu’à {simulated} m. Si le sol s’arrête plus haut, réglez site.depthToRock ; soil-water.{typed} fixe la profondeur simulée",
  },
  "soil-holds-little-water": {
    "the soil's top metre holds only {water} mm between wilting point and field capacity, where a dune sand holds about 80. Check site.soil, or try sahel-sand":
      "le premier mètre de sol ne retient que {water} mm entre point de flétrissement et capacité au champ, contre environ 80 pour un sable dunaire. Vérifiez site.soil, ou essayez sahel-sand",
  },
  "list-length": {
    "initialMoisture {miscount}. To use it, give one per layer and set initialWetness=listed":
      "initialMoisture {miscount}. Pour l’utiliser, donnez-en une par couche et réglez initialWetness=listed",
    "has {values} values for {layers} layers": "a {values} valeurs pour {layers} couches",
  },
  "initial-moisture-follows-soil": {
    "the printed initialMoisture was carried over to this soil's range":
      "la valeur publiée de initialMoisture a été transposée à la gamme de ce sol",
  },
  "initial-moisture-out-of-range": {
    "initialMoisture lies outside this soil's range in some layers, and was set to air dry or field capacity there":
      "initialMoisture sort de la gamme de ce sol dans certaines couches, où il a été ramené à l’état sec à l’air ou à la capacité au champ",
  },
  "water-not-limiting": {
    "water is unlimited here, so the site's rain does not limit growth. For that, choose soil-water=tipping-bucket":
      "l’eau est ici illimitée : la pluie du site ne limite pas la croissance. Pour cela, choisissez soil-water=tipping-bucket",
  },
  "spin-up": {
    "{years} years {carbon}. The drift left is {carbonDrift} in carbon and {waterDrift} in water.":
      "{years} ans de mise à l’équilibre {carbon}. La dérive restante est de {carbonDrift} pour le carbone et de {waterDrift} pour l’eau.",
    "kept the soil's {carbon} t/ha of carbon": "ont conservé les {carbon} t/ha de carbone du sol",
    "took soil carbon from {before} to {after} t/ha": "ont fait passer le carbone du sol de {before} à {after} t/ha",
  },
  "spin-up-drift": {
    "{years} years are too few to bring the soil near balance. Give 20 to 30.":
      "{years} ans ne suffisent pas à approcher l’équilibre du sol. Donnez-en 20 à 30.",
    "the soil carbon that was given is kept, but is not in balance with this field: it changes by {drift}. Set spinUp.carbon=balance to start from the balance.":
      "le carbone du sol indiqué est conservé, mais n’est pas en équilibre avec cette parcelle : il varie de {drift}. Réglez spinUp.carbon=balance pour partir de l’équilibre.",
    "{drift} In four-pool, a lack of nitrogen may have halted decay: try soil-nutrients.nitrogenShortage=slows-poor-pools.":
      "{drift} Dans four-pool, un manque d’azote a pu bloquer la décomposition : essayez soil-nutrients.nitrogenShortage=slows-poor-pools.",
    "soil carbon still changes by {drift}. Give more years.":
      "le carbone du sol varie encore de {drift}. Donnez plus d’années.",
    "the soil's water still changes by {drift}. Give more years.":
      "l’eau du sol varie encore de {drift}. Donnez plus d’années.",
  },
  "spin-up-island": {
    "the soil under the trees has {n} times the carbon of open ground, where 1.2 to 1.5 times is usual. Their effect is overstated: lower spinUp.treeAge, or spread their litter with tree.litterDrift.":
      "le sol sous les arbres a {n} fois le carbone du sol hors couvert, contre 1,2 à 1,5 fois d’ordinaire. Leur effet est surestimé : réduisez spinUp.treeAge, ou dispersez leur litière avec tree.litterDrift.",
  },
  "spin-up-replaces-start": {
    "{settings} now hold{s} for the start of the spin-up, not of the run. To start the run so, set spinUp.years=0.":
      "{settings} : valable pour le début de la mise à l’équilibre, non de la simulation. Pour que la simulation commence ainsi, réglez spinUp.years=0.",
  },
};
