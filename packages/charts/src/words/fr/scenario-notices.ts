const promiseRemedy = {
  "To have the run wait for an event, give a promise of it at once, as map(async …) does":
    "Pour que la simulation attende une intervention, donnez-en aussitôt la promesse, comme le fait map(async …)",
};

/** The notices of settings, events, links and resumed runs, by code. */
export const scenarioNotices = {
  "setting-without-effect": {
    "{name} has no effect without a herd": "{name} est sans effet sans troupeau",
    "wateredStartDay has no effect unless soil-water is unlimited":
      "wateredStartDay est sans effet, sauf si soil-water vaut unlimited",
    "{name} has no effect under the chosen options. Set {settings}, or leave it out.":
      "{name} est sans effet avec les options choisies. Réglez {settings}, ou retirez-le.",
    "site.pedotransfer has no effect on this soil. It acts on your own horizons, where they give sand and clay in place of water contents.":
      "site.pedotransfer est sans effet sur ce sol. Il agit sur vos propres horizons, quand ils donnent le sable et l’argile au lieu des teneurs en eau.",
    "{name} has no effect, since the link of {nameOfLink} decides where the dung falls. Set that link's nightShare":
      "{name} est sans effet, car le lien ({nameOfLink}) décide où tombent les déjections. Réglez le nightShare de ce lien",
  },
  "starting-state-replaced": {
    "{name} sets the starting state, which the snapshot replaces, so its change may have no effect":
      "{name} fixe l’état initial, que l’état enregistré remplace : sa modification peut être sans effet",
  },
  "resumed-with-changes": {
    "resumed after {date} with changes to the link of {nameOfLink}":
      "reprise après le {date} avec des modifications du lien ({nameOfLink})",
    "resumed after {date} with changes to {typed}": "reprise après le {date} avec des modifications de {typed}",
  },
  "resumed-weather-changed": {
    "the weather in {file} has changed since the snapshot was saved, between {first} and {last}. The days already run keep the old weather: to use the new throughout, start a new run":
      "la météo de {file} a changé depuis l’enregistrement de l’état, entre le {first} et le {last}. Les jours déjà simulés gardent l’ancienne : pour utiliser la nouvelle partout, lancez une nouvelle simulation",
  },
  "event-outside-run": {
    "{event} never happens between {first} and {last}": "{event} n’a jamais lieu entre le {first} et le {last}",
  },
  "event-not-acted-on": {
    "{event} is not acted on: {reason}": "{event} reste sans effet : {reason}",
    "a crop gives only straw, and crop.standingStraw is off":
      "une culture ne donne que de la paille, et crop.standingStraw est désactivé",
    "there is no grass to take": "il n’y a pas d’herbe à prélever",
    "no crop is sown in this run. Give it a date":
      "aucune culture n’est semée dans cette simulation. Donnez-lui une date",
    "no component of this run burns": "aucun composant de cette simulation ne brûle",
    "the soil does not track organic matter": "le sol ne simule pas la matière organique",
    "no tree of this run can be felled": "aucun arbre de cette simulation ne peut être abattu",
    "no tree of this run can be pruned": "aucun arbre de cette simulation ne peut être émondé",
    'the stand "{name}" cannot be felled': "le peuplement « {name} » ne peut pas être abattu",
    'the stand "{name}" cannot be pruned': "le peuplement « {name} » ne peut pas être émondé",
  },
  "fertiliser-not-tracked": {
    "the {nutrient} in {event} has no effect, because the soil does not track {same}":
      "l’apport ({nutrient}) de {event} est sans effet, car le sol ne simule pas cet élément",
  },
  "amendment-phosphorus-not-tracked": {
    "the {nutrient} in {event} has no effect, because the soil does not track {same}":
      "le phosphore de {event} est sans effet, car le sol ne simule pas cet élément",
  },
  "amendment-unit": {
    "{event} spreads only {amount} kg/ha. For {tonnes} t/ha, write {typed}":
      "{event} n’épand que {amount} kg/ha. Pour {tonnes} t/ha, écrivez {typed}",
  },
  "felling-clears-stand": {
    "{event} leaves no tree, so the stand starts anew from seedlings, as after clear-cutting":
      "{event} ne laisse aucun arbre : le peuplement repart de semis, comme après une coupe rase",
  },
  "nothing-to-take": {
    "{event} found {lack}": "{event} n’a trouvé {lack}",
    "no living grass above its stubble. With grass.standingStraw=true it can take dead grass too":
      "aucune herbe vivante au-delà du résidu à laisser. Avec grass.standingStraw=true, l’herbe morte peut aussi être prélevée",
    "no grass or straw above its stubble": "ni herbe ni paille au-delà du résidu à laisser",
    "no straw above its stubble. A growing crop is neither grazed nor cut":
      "aucune paille au-delà du résidu à laisser. Une culture en croissance n’est ni pâturée ni fauchée",
  },
  "grazed-bare": {
    "{event} ate all of the young grass, so that little or none can grow. Give it a stubble, such as 100 kg/ha, or start later":
      "{event} a consommé toute la jeune herbe, qui ne peut plus guère pousser. Laissez un résidu (stubble), par exemple 100 kg/ha, ou commencez plus tard",
  },
  "event-never-due": {
    "{event} never happened: no crop stood that long":
      "{event} n’a jamais eu lieu : aucune culture n’a duré aussi longtemps",
    "{event} never happened: its condition was not met on a day that it allows":
      "{event} n’a jamais eu lieu : sa condition n’a été remplie aucun des jours permis",
  },
  "rule-acted": {
    "{event} happened": "{event} a eu lieu",
  },
  "rule-on-empty-field": {
    "{event} acted on an empty field. {remedy}": "{event} a eu lieu sur une parcelle nue. {remedy}",
    "To wait for the plants, give it a date and until, or in a crop daysAfterSowing":
      "Pour attendre les plantes, donnez-lui date et until, ou daysAfterSowing dans une culture",
    "The stage is 2 while no crop stands. A rule on cropStage with a limit below 2 waits for the crop":
      "Le stade vaut 2 en l’absence de culture. Une règle sur cropStage avec un seuil inférieur à 2 attend la culture",
    "The stage is 2 while no grass stands. Give the rule a date and until within the growing season":
      "Le stade vaut 2 en l’absence d’herbe. Donnez à la règle date et until dans la saison de croissance",
  },
  "nothing-to-burn": {
    "{event} found no grass, straw or slash to burn, and this soil has no litter that burns":
      "{event} n’a trouvé ni herbe, ni paille, ni rémanents à brûler, et ce sol n’a pas de litière qui brûle",
  },
  "crop-not-burnt": {
    "{event} left the growing crop unharmed: fire takes only straw and litter":
      "{event} a épargné la culture en croissance : le feu ne prend que la paille et la litière",
  },
  "event-after-run": {
    "{event} falls after the run's last day": "{event} tombe après le dernier jour de la simulation",
  },
  "event-came-late": {
    'The stream "{name}" gave an event in its own time, so the computer\'s speed may have chosen its day. {remedy}':
      "Le flux « {name} » a donné une intervention à son propre rythme : la vitesse de l’ordinateur a pu en choisir le jour. {remedy}",
    ...promiseRemedy,
  },
  "stream-still-open": {
    'The stream "{name}" was still open when the run ended, and what it gives later does not happen. {remedy}':
      "Le flux « {name} » était encore ouvert à la fin de la simulation, et ce qu’il donne ensuite n’a pas lieu. {remedy}",
    ...promiseRemedy,
  },
  "undated-on-resume": {
    'The stream "{name}" gives no dates, so on resuming its first value was taken for {date}. Give each value with its date, and earlier days are passed over':
      "Le flux « {name} » ne donne pas de dates : à la reprise, sa première valeur a servi pour le {date}. Donnez chaque valeur avec sa date, et les jours passés seront ignorés",
  },
  "fields-share-weather": {
    "all fields have the weather of {nameOfModel}'s home, {name}. Choose another with --site or --weather":
      "toutes les parcelles ont la météo du site d’origine de {nameOfModel}, {name}. Choisissez-en une autre avec --site ou --weather",
  },
  "link-never-used": {
    "the link of {nameOfLink} carried nothing. {remedy}": "le lien ({nameOfLink}) n’a rien transporté. {remedy}",
    "It needs a herd with animals, and a corral or stubble to go to.":
      "Il lui faut un troupeau avec des animaux, et un parc de nuit ou des chaumes où aller.",
    "Give it a soil that sheds water, such as soil-water.surfaceFlow=crust.":
      "Donnez-lui un sol qui ruisselle, par exemple soil-water.surfaceFlow=crust.",
    "Give it a cutting event, or a crop whose straw is taken away.":
      "Donnez-lui une fauche, ou une culture dont la paille est exportée.",
    "Give it trees and a pruning event.": "Donnez-lui des arbres et un émondage.",
  },
  "links-after-spin-up": {
    "each field is spun up on its own, and the links begin on the run's first day":
      "chaque parcelle est mise à l’équilibre séparément, et les liens commencent au premier jour de la simulation",
  },
};
