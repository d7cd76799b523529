format: 1
pack: sp16.13330:2011
title: SP 16.13330.2011
description: >-
  Steel structures: strength, stability and limiting slenderness of solid members. Stability and effective lengths come
  from a linear analysis, and strength and deflections from one with large displacements.
extends: mechanics
replaces: [frame_sway_angle, guard_bows_span, guard_M_Rd, guard_M_yield, guard_N_Rd, strength_in_use, strength_unread,
  U_stated_strength]

requires:
  strength: U_section
  shear: U_shear
  plates: U_plates
  in plane: U_in_plane
  first yield: U_first_yield
  out of plane: U_out_of_plane
  beam stability: U_beam
  slenderness: U_slenderness
  system stability: U_system

not_covered:
  Table 1: The factor for working conditions is not looked up. Set gamma_c. The factor for responsibility belongs in the loads.
  7.1.1: Net sections, and the check on the tensile strength R_u.
  "7.2": Built-up members with battens or lacing, also under 9.3.
  "7.3": Reduced areas and stiffened plates, also under 8.5 and 9.4. A plate beyond the plain limits gets no result.
  8.2.2: Local stress under a concentrated load.
  8.2.3: Plastic reserves, also those of formula (105). Sections stay elastic.
  9.2.3: The relief for unequal end moments. The largest moment is taken.
  9.2.9: Bending about both axes, and torsion.
  "10.3": The formulas for the effective lengths of columns. The solver or the user gives them.
  "10.4": The limits for dynamic and crane loads, and the stricter one for bracing between columns.
  "12": Fatigue.
  "13": Brittle fracture.
  "14": Connections.

sources:
  kostina:
    title: Constructive solutions of a sport complex roof structure
    authors: E. Kostina
    published: Bachelor's thesis, Saimaa University of Applied Sciences, 2017
  staad:
    title: STAAD.Pro help, verification examples for SP 16.13330
    authors: Bentley Systems
    url: https://docs.bentley.com/LiveContent/web/STAAD.Pro%20Help-v19/en/GUID-5889D077-5567-D4E7-9147-09173F13E4C5.html
  opencs:
    title: OpenCS, a public program that follows the amended 2017 edition
    url: https://github.com/rumata-ap/OpenCS
  programs:
    title: Public programs and verification examples that quote SP 16.13330
