export const fr = {
  owner: "radiation",
  messages: {
    "crowns-overlap":
      "les houppiers se chevauchent beaucoup sur le rang : les résultats sous houppier incluent du sol voisin. Réduisez <path>radiation.rowSpacing</path> ou <path>tree.density</path>",
    "shade-must-rise": "doit croître de 0 à 1.",
    "lone-trees-too-dark":
      "des arbres dits isolés absorberaient plus de lumière qu’un couvert fermé. Réduisez <path>tree.solitaryDensity</path> ou <path>radiation.solitaryGain</path>.",
    "map-needs-trees":
      "Une carte de la lumière demande des arbres ayant une densité, un recouvrement et une cime plus haute que la base du houppier.",
  },
  names: {
    "crown-rays": "Rayons à travers les houppiers",
    "layered-crowns": "Houppiers en strates",
    "single-canopy": "Couvert unique",
    "tree-shade": "Ombre des arbres",
    parFraction: "Part du PAR",
    parReflection: "Réflexion du PAR",
    arrangement: "Disposition",
    scattered: "dispersés",
    rows: "en lignes",
    rowSpacing: "Écart entre les lignes",
    rowDirection: "Orientation des lignes",
    lightHeight: "Hauteur de mesure de la lumière",
    beamExtinctionRatio: "Rapport d’extinction du rayonnement direct",
    maxCooling: "Refroidissement maximal",
    maxHumidifying: "Humidification maximale",
    maxShelter: "Abri maximal",
    solitaryGain: "Gain d’un arbre isolé",
    shadePattern: "Répartition de l’ombre",
    crownAlbedo: "Albédo du houppier",
  },
  texts: {
    "Direct and diffuse light traced through ellipsoidal crowns, scattered or in rows":
      "Lumière directe et diffuse suivie à travers des houppiers ellipsoïdaux, épars ou en rangs",
    "Overlapping crowns of any number of stands, in which the taller shades the shorter":
      "Les houppiers superposés de plusieurs peuplements, le plus haut ombrageant le plus bas",
    "One even canopy over the whole field, dimming the light exponentially":
      "Un couvert uniforme sur tout le champ, qui atténue la lumière de façon exponentielle",
    "Light absorbed by scattered crowns, the shade around them, and the microclimate in it":
      "La lumière absorbée par des houppiers épars, leur ombre et son microclimat",
  },
};
