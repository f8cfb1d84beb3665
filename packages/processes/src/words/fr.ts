export const fr = {
  owner: "processes",
  messages: {
    "no-standing-straw":
      "les parties mortes deviennent aussitôt de la litière : le troupeau ne trouve pas de paille en saison sèche. Réglez <set>standingStraw=true</set>",
    "rain-outside-season":
      "{share} % de la pluie tombe hors de {season, select, growing {sa saison de croissance, fixée} other {la saison des pluies que supposent les dates de cette espèce,}} du jour {first} au jour {end} de l’année. Réglez <set>site.calendar=from-rain</set> pour que les plantes suivent les pluies de ce site",
  },
};
