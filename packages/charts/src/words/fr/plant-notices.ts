const betterYearStart = {
  "Set site.yearStart={date}, between harvest and sowing": "Réglez site.yearStart={date}, entre la récolte et le semis",
  "It stands until the month of the next sowing: choose an earlier crop.species, or sow less often":
    "La culture reste sur pied jusqu’au mois du semis suivant : choisissez une espèce plus précoce dans crop.species, ou semez moins souvent",
};

/** The notices of plants and herds, by code. */
export const plantNotices = {
  "crop-never-grows": {
    "the crop has given no grain: {reason}": "la culture n’a donné aucun grain : {reason}",
  },
  "harvest-in-next-year": {
    "a crop still stands when a year of results ends, so its harvest counts in the next row. A row in which no season ends has no yield, and is left out of means and risks. {remedy}":
      "une culture est encore sur pied quand finit une année de résultats : sa récolte compte dans la ligne suivante. Une ligne où aucune campagne ne s’achève n’a pas de rendement, et n’entre ni dans les moyennes ni dans les risques. {remedy}",
    ...betterYearStart,
  },
  "harvests-in-one-year": {
    "a year of results holds more harvests than there are seasons, so the yearly yields and their mean are too high. {remedy}":
      "une année de résultats compte plus de récoltes qu’il n’y a de campagnes : les rendements annuels et leur moyenne sont trop élevés. {remedy}",
    ...betterYearStart,
  },
  "season-never-finished": {
    "the run ends before the standing crop is harvested, so that crop has no yield yet. Run to a later date":
      "la simulation s’arrête avant la récolte de la culture sur pied, qui n’a donc pas encore de rendement. Prolongez la simulation",
    "the run ends while the grass still grows, so its last peak is only the highest so far. Run to a later date":
      "la simulation s’arrête alors que l’herbe pousse encore : son dernier maximum n’est que provisoire. Prolongez la simulation",
  },
  "sowing-passed-over": {
    "the sowing of {date} was passed over, as the last crop still held the field. It is made up only on a good rain after that harvest, within {days} days of the date. Choose a later date in crop.sowing, or an earlier crop.species":
      "le semis du {date} n’a pas eu lieu, car la culture précédente occupait encore le champ. Il n’est rattrapé que sur une bonne pluie après cette récolte, dans les {days} jours qui suivent la date. Choisissez une date plus tardive dans crop.sowing, ou une espèce plus précoce dans crop.species",
    "nothing was sown from {date} to {dateLast}, as the last crop still held the field. Choose a later crop.sowingWindow, or an earlier crop.species":
      "rien n’a été semé du {date} au {dateLast}, car la culture précédente occupait encore le champ. Retardez crop.sowingWindow, ou choisissez une espèce plus précoce dans crop.species",
    "the run starts after the sowing date {date}, so its first crop is sown only on a good rain. Start the run earlier":
      "la simulation commence après la date de semis {date} : sa première culture n’est semée que sur une bonne pluie. Commencez-la plus tôt",
  },
  "species-not-in-rotation": {
    "crop.species ({name}) is not in the rotation, so {loss}. Add it to crop.rotation, or set crop.species to one that is in it":
      "crop.species ({name}) n’est pas dans la rotation : {loss}. Ajoutez cette espèce à crop.rotation, ou donnez à crop.species une espèce de la rotation",
    "what is set for it has no effect: {typed}": "ses réglages sont sans effet ({typed})",
    "it is never sown": "cette espèce n’est jamais semée",
  },
  "crop-unripe": {
    "a season gave no grain: {reason}": "une campagne n’a pas donné de grain : {reason}",
  },
  "season-lost": {
    "a season gave no grain: {reason}": "une campagne n’a pas donné de grain : {reason}",
  },
  "rain-outside-season": {
    "{share}% of the rain falls outside its growing season, which is fixed at days {first} to {end} of the year. Set site.calendar=from-rain, so that plants follow this site's rains":
      "{share} % de la pluie tombe hors de sa saison de croissance, fixée du jour {first} au jour {end} de l’année. Réglez site.calendar=from-rain pour que les plantes suivent les pluies de ce site",
    "{share}% of the rain falls outside {season} fixed at days {first} to {end} of the year. Set site.calendar=from-rain, so that plants follow this site's rains":
      "{share} % de la pluie tombe hors de la saison des pluies que supposent les dates de cette espèce, du jour {first} au jour {end} de l’année. Réglez site.calendar=from-rain pour que les plantes suivent les pluies de ce site",
  },
  "nitrogen-not-limiting": {
    "the soil does not track nitrogen, so it does not limit growth":
      "le sol ne simule pas l’azote, qui ne limite donc pas la croissance",
    "the soil does not track nitrogen, so it does not limit growth beyond what growthRate allows for":
      "le sol ne simule pas l’azote, qui ne limite donc la croissance qu’à travers growthRate",
  },
  "nutrient-not-tracked": {
    "the soil does not track {nutrient}, so it does not limit growth":
      "le sol ne simule pas cet élément ({nutrient}), qui ne limite donc pas la croissance",
  },
  "calendar-from-rain": {
    "seeds may germinate on {days}": "les graines peuvent germer {days}",
    "the first rain wakes it on {days}, or later": "la première pluie la réveille {days}, ou plus tard",
  },
  "first-season-cut-short": {
    "the run starts after {opening} without grass, so its first season may be cut short":
      "la simulation commence sans herbe après {opening} : sa première saison peut être écourtée",
  },
  "grass-too-cold": {
    "it is too cold for this tropical grass (under {limit} °C): it hardly develops, and its growth is overstated":
      "il fait trop froid pour cette graminée tropicale (moins de {limit} °C) : elle se développe à peine, et sa croissance est surestimée",
  },
  "false-start": {
    "seedlings died of drought early in the rains":
      "des plantules sont mortes de sécheresse en début de saison des pluies",
  },
  "grass-died-of-drought": {
    "the grass died of drought; new seedlings may still emerge":
      "l’herbe est morte de sécheresse ; de nouvelles plantules peuvent encore lever",
  },
  "small-seed-bed": {
    "the seed bed holds less than germinationWater, so seeds germinate at {water} mm":
      "le lit de semences retient moins que germinationWater : les graines germent donc à {water} mm",
  },
  "season-without-grass": {
    "a season raised no sward that lasted: the seedlings failed, or there was no {rain}":
      "une saison n’a pas donné de tapis herbacé durable : les plantules sont mortes, ou il n’y a eu aucune {rain}",
  },
  "nitrogen-diluted": {
    "the shoots hold under 0.3% nitrogen, so their yield is too high: the soil cannot feed this growthRate. Lower it, or add fertiliser":
      "les parties aériennes contiennent moins de 0,3 % d’azote, leur rendement est donc trop élevé : le sol ne peut pas soutenir ce growthRate. Réduisez-le, ou apportez de l’engrais",
  },
  "grass-never-grows": {
    "the grass never grows in this run: {reason}": "l’herbe ne pousse jamais dans cette simulation : {reason}",
  },
  "no-standing-straw": {
    "dead shoots become litter at once, so the herd finds no straw in the dry season. Set standingStraw to true":
      "les parties mortes deviennent aussitôt de la litière : le troupeau ne trouve pas de paille en saison sèche. Réglez standingStraw sur true",
  },
  "herd-waits-for-feed": {
    "the run starts without feed, so the herd is kept off until some has grown, and its first year is incomplete. For a grass, a spin-up leaves last season's straw":
      "la simulation commence sans fourrage : le troupeau attend qu’il en pousse, et sa première année est incomplète. Pour une graminée, une mise à l’équilibre laisse la paille de la saison précédente",
  },
  "herd-never-fed": {
    "the field never offers feed in this run, so no animals were stocked. Check that something grows":
      "la parcelle n’offre jamais de fourrage dans cette simulation : aucun animal n’y a été mis. Vérifiez que quelque chose y pousse",
  },
  "tree-never-grows": {
    "the stand never grew: {reason}": "le peuplement n’a jamais poussé : {reason}",
    "the trees never grew: {reason}": "les arbres n’ont jamais poussé : {reason}",
    "the forest never grew: {reason}": "la forêt n’a jamais poussé : {reason}",
  },
  "season-without-growth": {
    "the trees did not grow for a season: {reason}": "les arbres n’ont pas poussé pendant une saison : {reason}",
  },
  "stand-struck": {
    "the stand died by chance (mortality), and started anew":
      "le peuplement est mort par accident (mortality), puis est reparti de zéro",
  },
  "stand-starved": {
    "the stand starved, and started anew": "le peuplement a épuisé ses réserves, puis est reparti de zéro",
  },
  "grown-stand-starved": {
    "a stand of over 20 t/ha starved as a whole, and started anew; woodTurnover lets single trees die instead":
      "un peuplement de plus de 20 t/ha est mort en bloc, réserves épuisées, puis est reparti de zéro ; woodTurnover fait plutôt mourir les arbres un à un",
  },
  "stomata-ignore-co2": {
    "carbonDioxide changes photosynthesis only. The stomata do not respond to it, so the water that trees save under more CO₂ is missed":
      "carbonDioxide ne modifie que la photosynthèse. Les stomates n’y réagissent pas : l’eau que les arbres économisent avec plus de CO₂ est ignorée",
  },
  "high-reserves": {
    "initialReserves are more than {n} times the highest level": "initialReserves dépasse {n} fois le niveau maximal",
  },
  "roots-below-soil": {
    "the soil ends at {depth} m, above rootDepth, so all roots are placed within it":
      "le sol s’arrête à {depth} m, au-dessus de rootDepth : toutes les racines y sont donc placées",
  },
  "groundwater-assumed": {
    "the trees draw on groundwater at {depth} m. Set waterTableDepth to that of the site":
      "les arbres puisent dans une nappe à {depth} m. Réglez waterTableDepth sur la profondeur de celle du site",
  },
  "groundwater-overdrawn": {
    "the trees draw more groundwater than the rain can put back ({recharge} mm a year at most). It never runs out in the model, so their growth and benefit are overstated, unless a river or valley feeds it. Lower density":
      "les arbres puisent dans la nappe plus que la pluie ne peut y remettre ({recharge} mm par an au plus). Elle ne s’épuise jamais dans le modèle : leur croissance et leur bénéfice sont donc surestimés, sauf si un fleuve ou un bas-fond l’alimente. Réduisez la densité (density)",
  },
  "cover-beyond-rain": {
    "the crowns cover more than the {cover}% that savannas reach on this rain. Drought kills no trees in the model, so a real stand would thin out. Lower density":
      "les houppiers couvrent plus que les {cover} % qu’atteignent les savanes sous cette pluie. La sécheresse ne tue aucun arbre dans le modèle : un vrai peuplement s’éclaircirait. Réduisez la densité (density)",
  },
  "groundwater-out-of-reach": {
    "the water table at {depth} m lies below tapRootDepth, so the trees live on the soil's water":
      "la nappe, à {depth} m, est plus profonde que tapRootDepth : les arbres vivent de l’eau du sol",
  },
  "flush-without-reserves": {
    "production alone gave more leaves than the flush asks for, so no reserves were used":
      "la production a donné à elle seule plus de feuilles que n’en demande la feuillaison : aucune réserve n’a servi",
  },
  "no-reserves": {
    "the trees had no reserves to form buds, so they stand bare and cannot grow":
      "les arbres n’avaient pas de réserves pour former des bourgeons : ils restent nus et ne peuvent pas pousser",
  },
  "start-in-season": {
    "the run starts after flushDay with leafless trees, so their first season may be cut short":
      "la simulation commence après flushDay avec des arbres sans feuilles : leur première saison peut être écourtée",
  },
  "stand-died-out": {
    "the trees have died out. Set planting to renew them":
      "les arbres ont disparu. Réglez planting pour les renouveler",
  },
  "crowns-overlap": {
    "crowns overlap far within the rows, so results under the crowns include ground beside them. Lower radiation.rowSpacing or tree.density":
      "les houppiers se chevauchent beaucoup sur le rang : les résultats sous houppier incluent du sol voisin. Réduisez radiation.rowSpacing ou tree.density",
  },
  "reading-overridden": {
    "fineRootIntercept holds the {typed} value for P, which overrides fineRootReading={typedNow}. Leave it out, or set fineRootReading={typedOther}":
      "fineRootIntercept contient pour P la valeur {typed}, qui l’emporte sur fineRootReading={typedNow}. Retirez-le, ou réglez fineRootReading={typedOther}",
  },
  "canopy-collapsed": {
    "the forest's canopy has collapsed, and its wood casts no shade: the site cannot carry it":
      "la canopée s’est effondrée, et le bois ne fait pas d’ombre : le site ne peut pas porter cette forêt",
  },
  "steps-differ": {
    "the soil steps at another rate than the forest. Give tree.stepsPerYear and soil-nutrients.stepsPerYear the same value":
      "le sol et la forêt n’ont pas le même pas de temps. Donnez la même valeur à tree.stepsPerYear et à soil-nutrients.stepsPerYear",
  },
  "long-first-step": {
    "the run starts within a step, so its first step is longer but has only one step's growth and decay. Start on the first day of the month of site.yearStart, or take more stepsPerYear":
      "la simulation commence en cours de pas de temps : le premier est plus long, mais n’a que la croissance et la décomposition d’un seul. Commencez le premier jour du mois de site.yearStart, ou augmentez stepsPerYear",
  },
  "model-limit": {
    "with the values for Taï, the report's equations do not hold its published forest of 450 t/ha of wood, because potassium limits the wood. tree.woodLimit=without-potassium departs from them and keeps a tall forest":
      "avec les valeurs de Taï, les équations du rapport ne maintiennent pas sa forêt publiée de 450 t/ha de bois, car le potassium limite le bois. tree.woodLimit=without-potassium s’en écarte et conserve une haute forêt",
    "with the values for Taï, seedlings stall below 9 t/ha of wood under tree.fineRootReading=refitted, and regrow under tree.fineRootReading=printed. Neither reaches the report's 450 t/ha":
      "avec les valeurs de Taï, les semis plafonnent sous 9 t/ha de bois avec tree.fineRootReading=refitted, et repoussent avec tree.fineRootReading=printed. Aucun des deux n’atteint les 450 t/ha du rapport",
  },
};
