format: 1
pack: en1999-1-1:2007
title: EN 1999-1-1:2007
description: Aluminium structures, general rules, with the recommended values.
extends: mode-imperfection
replaces: [frame_sway_angle, guard_M_Rd, guard_N_Rd, strength_in_use, strength_unread, takes_second_order,
  U_stated_strength]

requires:
  section: U_section
  shear: U_shear
  in plane: [U_eigenmode, U_bow, U_equivalent_member]
  out of plane: U_out_of_plane

not_covered:
  Table 3.2a: Sheet and plate, and the extruded alloys that the pack does not list. The model gives their strengths.
  5.3.3: Imperfections of bracing systems.
  "5.4": Plastic global analysis.
  6.2.2: Net sections at holes.
  6.2.7: Torsion.
  6.2.11: Webs under concentrated loads.
  6.3.1.4: Torsional buckling on curves of its own, and sections that are not doubly symmetric.
  6.3.3.5: The gain from a moment that varies along the member. The largest moment is taken.
  "6.4": Built-up members.
  "6.7": Plate girders. A web that can buckle in shear gets no pass.
  "8": Joints, and the strength of the weld metal.

sources:
  talat:
    title: TALAT lecture 2301, Design of Members, worked examples (to the prestandard)
    authors: Höglund
    published: European Aluminium Association, 1999
  open-fem2d:
    title: Open FEM2D Studio, a public program, crates nen-en-1999-1-1 and aluminium-check
    url: https://github.com/Simson987/open-fem2d-studio
  sw-en:
    title: sw_en, a public program
    url: https://github.com/swenmc/sw_en
