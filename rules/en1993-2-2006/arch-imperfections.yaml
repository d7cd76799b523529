title: Imperfections of arches in their plane
defaults: {clause: Table D.8, source: "delrue-1998, Table A.8", evidence: secondary}

rules:
  e_antisymmetric:
    title: Amplitude of the antisymmetric imperfection
    unit: mm
    table:
      rows_by: curve
      rows: {a: l / 600, b: l / 500, c: l / 400, d: l / 300}
    note: >-
      Read in the table's twin in DIN 18800-2, and for curve c in an example worked to this standard.
      The table's number is unverified.
    examples:
      - {given: {curve: c, l: 320 m}, expect: 0.800 m, source: "balaz-kolekova, example 3"}
      - {given: {curve: a0, l: 320 m}, expect: out_of_range}

  s: {title: Half the length of the arch, unit: m, formula: arc_length / 2}

  e_symmetric:
    title: Amplitude of the symmetric imperfection of a three-hinged arch
    unit: mm
    table:
      rows_by: curve
      rows: {a: s / 300, b: s / 250, c: s / 200, d: s / 150}
    note: Read in the table's twin in DIN 18800-2.
    examples:
      - {given: {curve: b, arc_length: 100 m}, expect: 200 mm}

  antisymmetric:
    title: Antisymmetric offset given to the member
    unit: mm
    cases:
      - {when: in_arch, formula: e_antisymmetric}
      - {formula: 0 mm}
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

  N_arch: {title: Second-order axial force in the imperfect arch, unit: kN, solver: N_arch}
  M_arch: {title: Second-order moment in the imperfect arch, unit: kNm, solver: M_arch}

  u_k:
    cases:
      - {when: given(U_arch_table) and arch_fits, formula: U_arch_table / gamma_M1}
      - {formula: u_member_k}
    source: clausework
    evidence: primary
    examples:
      - {given: {U_arch_table: 0.55, u_member_k: 0.4}, expect: 0.500}
      - {given: {u_member_k: 0.4}, expect: 0.400}

  arch_fit: {title: Resemblance of the offsets to the mode that governs the span, solver: arch_fit}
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
    largest: abs(N_arch) / (N_Rk / gamma_M1) + abs(M_arch) / (M_Rk / gamma_M1)
    over: shapes
    source: balaz-kolekova, example 3
    examples:
      - given: {N_Ed: 1 kN, in_arch: true, inner_hinges: 0, N_arch: -250 kN, N_Rk: 1100 kN, M_arch: 50 kNm,
                M_Rk: 110 kNm}
        expect: 0.750
      - {given: {N_Ed: 1 kN, in_arch: false}, expect: not_applicable}
      - {given: {N_Ed: 1 kN, in_arch: true, inner_hinges: 2}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}
