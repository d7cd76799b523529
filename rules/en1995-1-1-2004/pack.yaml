format: 1
pack: en1995-1-1:2004
title: EN 1995-1-1:2004
description: >-
  Timber structures, with the recommended values and the crack factor of amendment A1: rectangular members of softwood
  and glulam, straight or curved.
extends: mechanics
replaces: [alpha_cr_span, EA_second_order, EI_second_order, frame_sway_angle, N_cr_by_energy, strength_in_use,
  strength_unread, sway_resistance, takes_second_order, U_stated_strength]

requires:
  section: U_section
  shear: U_shear
  tension across the grain: U_across_grain
  tapered edge: U_tapered_edge
  in plane: [U_in_plane, U_bow]
  out of plane: U_out_of_plane

not_covered:
  2.3.2.2: Creep and the slip of joints in the analysis.
  "3.4": LVL, wood-based panels and hardwood.
  5.4.4: The imperfections of arches. An arch is checked as an equivalent member.
  6.1.5: Compression across the grain, as at bearings.
  6.1.8: Torsion.
  6.4.2: Tapered members, and the apex of a double tapered or pitched cambered beam. They get no pass.
  "6.5": Notches, and holes.
  "6.6": The gain in strength of a system that shares load.
  "7": Deflection and vibration.
  "8": Connections, among them the joint at any kink of a frame.
  9.2.5: The strength of bracing, and the stiffness that it needs.

rules:
  U_deflection:
    remarks: {text: "this is the instantaneous deflection in bending; creep and shear add to it"}

sources:
  structural-design-kit:
    title: StructuralDesignKit, a public program
    url: https://github.com/knippershelbig/StructuralDesignKit_Holz
  open-fem2d:
    title: Open FEM2D Studio, a public program
    url: https://github.com/OpenAEC-Foundation/open-fem2d-studio
  eurocodepy:
    title: eurocodepy, a public program
    url: https://github.com/pcachim/eurocodepy
  nodemaple:
    title: NODEMaple, a public program
    url: https://github.com/Anthrazit68/NODEMaple
  frame-programs:
    title: Two public programs that quote 5.4.4
  metku:
    title: metku, a public program
    url: https://github.com/kuisidu/metku
  grade-tables:
    title: >-
      The grades of EN 14080:2013 as StructuralDesignKit lists them, and those of EN 338:2016 as desssign does
      (github.com/DanBeranek/desssign)
    url: https://github.com/knippershelbig/StructuralDesignKit_Holz
  buildsoft:
    title: Validation example DT EC 03, on buckling in and out of the plane
    authors: BuildSoft
    url: https://support.buildsoft.eu/knowledge-base/dt-ec-03-buckling-in-and-out-of-the-plane/
  napier:
    title: 5th percentile shear modulus?
    published: Centre for Wood Science and Technology, Edinburgh Napier University
    url: http://blogs.napier.ac.uk/cwst/5th-percentile-shear-modulus/
