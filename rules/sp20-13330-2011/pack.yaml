format: 1
pack: sp20.13330:2011
title: SP 20.13330.2011
description: >-
  Loads and actions: snow, load and combination factors, and the vertical deflection of roofs and floors. A model takes
  loads and factors from it under 'values'. As one of a model's codes it checks service combinations, and nothing else.
extends: mechanics
replaces: [principal axes, stated strength]

requires:
  critical load: []
  stable path: []
  stated strength: []
  principal axes: []
  vertical deflection: U_appearance

not_covered:
  "6.5": Special combinations.
  "8": Imposed loads on floors and roofs.
  "9": Crane loads.
  "10.5": The reduction for snow that the wind carries away. Give c_e yourself.
  "10.10": The reduction for a roof that melts its snow. Give c_t yourself.
  "11": Wind.
  "12": Ice.
  "13": Temperature.
  Annex G: Uneven snow, drifts, and roofs other than flat or pitched ones. Give mu yourself.
  Annex E: Every limit but that for the appearance of roofs and floors, such as those on sway, cranes and vibration.

sources:
  kostina:
    title: Constructive solutions of a sport complex roof structure
    authors: E. Kostina
    published: Bachelor's thesis, Saimaa University of Applied Sciences, 2017
  calculators:
    title: Public calculators and tables that quote SP 20.13330
  fordewind:
    title: Likely loads on residential and public buildings, a wiki page that quotes clause 10.11
    published: fordewind.org
