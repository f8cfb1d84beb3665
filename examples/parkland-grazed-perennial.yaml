formatVersion: 2
model: recafs
name: Parkland over grazed perennial grass
description: The trees and soil of RECAFS with the grass of WNDYNAM, grazed through the wet season.

grass: perennial-grass

management:
  events:
    - { kind: grazing, date: 07-15, days: 90, amount: 10, stubble: 300 }
