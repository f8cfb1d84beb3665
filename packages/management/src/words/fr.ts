export const fr = {
  owner: "management",
  messages: {},
  names: {
    events: "Interventions",
    grazing: "Pâturage",
    daysAfterSowing: "Jours après le semis",
    when: "Quand",
    timesPerYear: "Fois par an",
    everyDays: "Intervalle en jours",
    everyYears: "Intervalle en années",
    until: "Jusqu’au",
    days: "Jours",
    ripeShare: "Part à maturité",
    amount: "Quantité",
    stubble: "Chaume laissé",
    cutting: "Fauche",
    burning: "Brûlis",
    fertiliser: "Engrais",
    nitrogen: "Azote",
    potassium: "Potassium",
    manure: "Fumier",
    carbonContent: "Teneur en carbone",
    nitrogenContent: "Teneur en azote",
    phosphorusContent: "Teneur en phosphore",
    mulch: "Paillage",
    felling: "Abattage",
    woodRemoved: "Bois emporté",
    stand: "Peuplement",
    thinning: "Éclaircie",
    "clear-cutting": "Coupe rase",
    pruning: "Émondage",
  },
  texts: {
    "Grazing, cutting, burning, fertiliser, manure, mulch, felling and pruning, by date or by a rule":
      "Pâturage, fauche, brûlis, engrais, fumier, paillage, abattage et émondage, à date fixe ou selon une règle",
    "Animals eat grass and standing straw, on one day or over a spell. Nothing returns as dung.":
      "Des animaux mangent l’herbe et la paille sur pied, un jour ou sur une période. Rien ne revient en déjections.",
    "Grass and standing straw are cut and taken away.": "L’herbe et la paille sur pied sont coupées et emportées.",
    "Fire takes grass, straw, surface litter and fresh slash.":
      "Le feu prend l’herbe, la paille, la litière et les rémanents frais.",
    "Mineral fertiliser is spread on the soil.": "Un engrais minéral est épandu sur le sol.",
    "Manure is brought from elsewhere and spread on the soil.": "Du fumier venu d’ailleurs est épandu sur le sol.",
    "Straw or leaves are brought from elsewhere and laid on the soil.":
      "De la paille ou des feuilles venues d’ailleurs couvrent le sol.",
    "Trees are felled: all of them, unless a share is given.":
      "Les arbres sont abattus : tous, sauf si une part est donnée.",
    "A share of the trees is felled, and the rest grow on.":
      "Une part des arbres est abattue, et les autres continuent de croître.",
    "All trees are felled, and the stand starts anew from seedlings.":
      "Tous les arbres sont abattus, et le peuplement repart de plantules.",
    "Branches are cut with their leaves.": "Des branches sont coupées avec leurs feuilles.",
  },
};
