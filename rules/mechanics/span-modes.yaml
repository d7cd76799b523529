title: A span's part in the buckling modes
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

rules:
  mode_drive: {title: "How far the section's own compression drives the mode, from 0 to 1", solver: mode_drive}
  alpha_cr_span: {title: Factor of the mode that governs the span, solver: alpha_cr_span}
  alpha_cr_solved: {title: The solver's own lowest critical load factor, smallest: alpha_cr_span, over: structure}
  alpha_cr_own: {title: Critical load factor in the plane that the user brings, input: results.alpha_cr}
  stated_above_solved:
    title: The user's critical load factor must not waive the second order that the solver's calls for
    formula: given(alpha_cr_own) and frame_analysed and alpha_cr_solved < 10

  N_cr_by_energy: {title: The span's own critical force in the structure, unit: kN, solver: N_cr_span}
  N_cr_in_structure:
    title: Critical axial force of the span in the plane
    unit: kN
    cases:
      - {when: not frame_analysed, formula: alpha_cr_1 * N_Ed_span}
      - {when: given(alpha_cr_own), formula: N_cr_by_energy * alpha_cr_own / alpha_cr_solved}
      - {formula: N_cr_by_energy}
    note: It is the mode's factor times the compression, unless the span only restrains others or takes no part.
    examples:
      - {given: {alpha_cr: 4, N_Ed: 50 kN}, expect: 200 kN}
      - {given: {frame_analysed: true, N_cr_by_energy: 200 kN, alpha_cr_own: 3, alpha_cr_span: 4}, expect: 150 kN}
      - {given: {frame_analysed: true, N_cr_by_energy: 200 kN}, expect: 200 kN}
  length_stated:
    title: The user states the critical force or buckling length of a compressed span
    formula: (given(L_cr) or given(N_cr_own)) and N_Ed_span > 0 kN

  stated_above_structure:
    title: The user's critical force is over a quarter above the span's own in the structure
    formula: >-
      frame_analysed and N_Ed_span > 0 kN and (given(alpha_cr_own) and alpha_cr_own > 1.25 * alpha_cr_solved
      or given(N_cr_own) and N_cr_own > 1.25 * N_cr_by_energy or given(L_cr) and pi^2 * EI / L_cr^2 > 1.25 * N_cr_by_energy)
    examples:
      - {given: {frame_analysed: true, N_Ed: 1 kN, alpha_cr_own: 4, alpha_cr_span: 3}, expect: true}
      - {given: {frame_analysed: true, N_Ed: 1 kN}, expect: false}

  bending_share: {title: The span's share in the bending of the modes, solver: bending_share}
  tension_gain: {title: Gain of tension from first to second order, unit: kN, largest: "N_II - max(N_I, 0 kN) * (1 + compression_margin)", over: span}
  in_buckling:
    title: The span is compressed, or a buckling mode bends it
    formula: >-
      N_Ed_span > 0 kN or not frame_analysed or not given(bending_share) or bending_share >= 0.001
      or (given(N_member_span) and N_member_span > 0 kN)
      or (not frame_leans and not beyond_first_order and tension_gain > 0 kN)
    note: >-
      A tie or beam that takes no part in buckling is left to the checks of its section,
      unless those miss what second order adds to its tension.
    examples:
      - {given: {N_Ed: 0 kN, frame_analysed: true, bending_share: 0, N_member_span: 0 kN, frame_leans: true}, expect: false}
      - {given: {N_Ed: 0 kN, frame_analysed: true, bending_share: 0.2}, expect: true}

  sway_resistance: {title: The span's share in the bending of modes in which joints move, solver: sway_resistance}
  resists_sway:
    title: The span resists a mode in which joints move
    formula: frame_analysed and given(sway_resistance) and sway_resistance >= 0.01
    note: Its imperfection must then follow the load that it steadies, not its own compression.
    examples:
      - {given: {frame_analysed: true, sway_resistance: 0.3}, expect: true}
      - {given: {frame_analysed: true, sway_resistance: 0}, expect: false}

  least_shape_fit: {title: Resemblance from which a prescribed shape stands for a mode, parameter: 0.5}
  any_shape_serves:
    title: The span is so far from buckling that the shape of its imperfection does not matter
    formula: not frame_analysed or not given(alpha_cr_span) or alpha_cr_span >= 25
