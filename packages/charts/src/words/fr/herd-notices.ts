/** What a hungry herd has to say, by code. */
export const herdNotices = {
  "herd-starves": {
    "over a tenth of the animals starve to death in a year: the field cannot always feed this herd. Lower the stocking rate, shorten the herd's season, or give a supplement":
      "plus d’un dixième des animaux meurent de faim en un an : la parcelle ne peut pas toujours nourrir ce troupeau. Réduisez la charge, raccourcissez la saison de pâture, ou donnez un complément",
  },
  "animals-die": {
    "some animals starve to death in a lean year": "des animaux meurent de faim lors d’une mauvaise année",
  },
  "herd-loses-weight": {
    "the herd lost weight {n} years in a row, and only restocking keeps it up":
      "le troupeau a perdu du poids {n} années de suite, et seuls les rachats le maintiennent",
  },
};
