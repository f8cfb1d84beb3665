formatVersion: 2
model: recafs
name: Faidherbia
description: A tree that is in leaf through the dry season and bare in the rains.

# `parkland describe faidherbia` lists what the species sets, and where each value comes from.
tree:
  species: faidherbia
  density: 7
  stemDiameter: 50 # cm
  waterTableDepth: 6 # m
