formatVersion: 1
model: recafs
name: Evergreen tree
description: A tree that keeps its leaves all year, on roots that reach the water in the deep subsoil.

# Both values for the roots are estimates. With the default roots, drought strips the tree each dry season.
tree:
  leafHabit: evergreen
  rootDepth: 8
  verticalRootThinning: 2
