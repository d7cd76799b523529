format: 1
pack: din18800-2:1990
title: DIN 18800-2:1990
description: >-
  Steel structures, buckling of members, frames and arches, with the materials and section checks that it takes from
  Part 1. The standard is withdrawn; it serves for existing structures and for comparison.
extends: mechanics
replaces: [EA_large, EA_second_order, EI_large, EI_second_order, frame_sway_angle, guard_M_Rd, guard_M_yield,
  guard_N_Rd, strength_in_use, strength_unread, takes_second_order, U_stated_strength]

requires:
  section: U_section
  shear: U_shear
  in plane: [U_arch_table, U_bow, U_equivalent_member]
  first yield: U_first_yield
  out of plane: [U_out_of_plane, U_general]
  snap-through: [U_snap_through, U_limit_load]

not_covered:
  Part 1, 7.5: The limits on the width over thickness of plates. The model gives the class. Net sections and torsion.
  "1.4": Plastic hinge analysis. Springs keep the stiffness that the model gives.
  "3.3.3": The simplified check of the compression flange as a strut.
  "3.5": Bending about both axes.
  "4": Built-up members.
  "5": The approximate methods for frames. The solver's analysis takes their place.
  6.1.1: The charts of buckling lengths. The solver or the user gives the critical force.
  6.1.2.2: The charts for end portals. The user gives the factor.
  6.2.2.2: The factor K_1 for arches loaded at the crown. The solver's critical loads take its place.
  6.2.3: Second-order analysis out of the plane. Its imperfection can be evaluated as v_0.
  "7": Thin-walled sections. Class 4 gets no result.

sources:
  delrue-1998:
    title: Out-of-plane stability of steel arches
    authors: Delrue
    published: TU Eindhoven, report CO/98.05, 1998
  mb-aec:
    title: Online help of EuroSta
    authors: mb AEC Software
    url: https://mbdownload.de/Onlinehilfe/de/microfe/2012/eurosta_stahl/eust39ri.htm
  mb-aec-analysis:
    title: Online help of EuroSta, on the settings of the analysis
    authors: mb AEC Software
    url: https://www.mbdownload.de/Onlinehilfe/de/microfe/2011/eurosta_stahl/dialogstdber.htm
