title: Imperfections of arches
defaults: {clause: 6.2.3, source: "delrue-1998, Table A.8", evidence: secondary}

rules:
  s: {title: Half the length of the arch, unit: m, formula: arc_length / 2}

  e_antisymmetric:
    title: Amplitude of the antisymmetric imperfection
    unit: mm
    table:
      rows_by: curve
      rows: {a: l / 600, b: l / 500, c: l / 400, d: l / 300}
    examples: [{given: {curve: c, l: 320 m}, expect: 800 mm}]

  e_symmetric:
    title: Amplitude of the symmetric imperfection of a three-hinged arch
    unit: mm
    table:
      rows_by: curve
      rows: {a: s / 300, b: s / 250, c: s / 200, d: s / 150}
    examples: [{given: {curve: b, arc_length: 100 m}, expect: 200 mm}]

  l_0:
    title: Length for the imperfection out of the plane
    unit: m
    cases:
      - {when: l <= 20 m, formula: l}
      - {formula: sqrt(20 m * l)}
    source: delrue-1998, Table A.9

  v_0:
    title: Amplitude of the imperfection out of the plane
    unit: mm
    table:
      rows_by: curve_lateral
      rows: {a: l_0 / 300, b: l_0 / 250, c: l_0 / 200, d: l_0 / 150}
    note: For a spatial analysis in another program. It does not act together with the imperfection in the plane.
    source: delrue-1998, Table A.9
    examples:
      - {given: {curve_lateral: a, l: 15 m}, expect: 50 mm}
      - {given: {curve_lateral: c, l: 320 m}, expect: 400 mm}

  antisymmetric:
    title: Antisymmetric offset given to the member
    unit: mm
    cases:
      - {when: in_arch, formula: e_antisymmetric}
      - {formula: 0 mm}
    note: The table's value in full, also for an elastic section.
    source: clausework
    evidence: primary
    examples:
      - {given: {in_arch: true, curve: c, l: 320 m}, expect: 800 mm}
      - {given: {in_arch: false}, expect: 0 mm}

  symmetric:
    title: Symmetric offset given to the member
    unit: mm
    cases:
      - {when: in_arch and inner_hinges == 1, formula: e_symmetric}
      - {formula: 0 mm}
    source: clausework
    evidence: primary
    examples:
      - {given: {in_arch: true, inner_hinges: 1, curve: b, arc_length: 100 m}, expect: 200 mm}
      - {given: {in_arch: true, inner_hinges: 0}, expect: 0 mm}

  N_arch: {title: Second-order axial force in the imperfect arch, unit: kN, solver: N_arch, using: &design {EA: EA_d, EI: EI_d}}
  M_arch: {title: Second-order moment in the imperfect arch, unit: kNm, solver: M_arch, using: *design}

  role: {title: Role of the member, input: member.role, choices: [chord, web, tie, column, brace, beam]}
  N_tie:
    title: Largest tension in a tie
    unit: kN
    largest: N_I
    among: given(role) and role == 'tie'
    otherwise: 0 kN
    over: structure
    note: For users' rules. No check rests on a member's role here.
    source: clausework
    evidence: primary
    examples: [{given: {role: tie, N_I: 5 kN}, expect: 5 kN}]

  arch_fit: {title: Resemblance of the offsets to the mode that governs the span, solver: arch_fit, using: *design}
  arch_fits:
    title: The table's shapes may stand for that mode
    formula: not frame_analysed or not given(arch_fit) or arch_fit >= least_shape_fit
    note: A strut with a camber buckles in a half wave, and an arch with hangers in several.
    source: clausework
    evidence: secondary

  U_arch_table:
    title: Section of an arch with the tabulated imperfection
    check: {limit_state: in_plane, method: arch_table}
    decides:
      when: arch_fits
      otherwise: the table's shapes do not resemble the buckling mode that governs the arch
    required: {when: N_Ed_structure > 0 kN, otherwise: nothing is in compression}
    applies:
      - {when: in_arch, otherwise: the member is not part of an arch}
      - {when: inner_hinges <= 1, otherwise: the table is for arches with three hinges at most}
    largest: abs(N_arch) / N_pl_d + abs(M_arch) / M_pl_d
    over: shapes
    source: delrue-1998, Appendix A.1
    examples:
      - given: {N_Ed: 1 kN, in_arch: true, inner_hinges: 0, abutted: true, N_arch: -250 kN, N_pl: 1100 kN,
                M_arch: 50 kNm, M_pl: 110 kNm}
        expect: 0.750
      - {given: {N_Ed: 1 kN, in_arch: true, inner_hinges: 2}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}
