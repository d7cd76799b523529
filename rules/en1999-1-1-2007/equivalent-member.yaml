title: The equivalent member in the plane
defaults: {clause: 6.3.3.1, evidence: unverified}

rules:
  N_cr_ip:
    title: Critical axial force of the span in the plane
    clause: 6.3.1
    unit: kN
    input: results.N_cr
    cases:
      - {when: given(L_cr), formula: pi^2 * EI / L_cr^2}
      - {formula: N_cr_in_structure}
    source: clausework
    evidence: primary
    examples:
      - {given: {E: 70 GPa, I: 40.04 cm4, L_cr: 1 m}, expect: 276.6 kN}
      - {given: {alpha_cr: 4, N_Ed: 50 kN}, expect: 200 kN}

  N_b_Rd_ip: {title: Buckling resistance in the plane, like: N_b_Rd, with: {N_cr: N_cr_ip}}

  xi_N:
    title: Exponent on the compression
    parameter: 0.8
    note: The least value, which the clause allows for every section in place of those that grow with chi.
  xi_M:
    title: Exponent on the moment
    cases:
      - {when: round_tube or (plated and not weak_I), formula: 1}
      - {formula: 0.8}
    note: Hollow sections have 1.7 times 0.6, rounded down here. A section of unknown shape takes the lower value.
    examples:
      - {given: {shape: I, axis: y}, expect: 1}
      - {given: {shape: I, axis: z}, expect: 0.8}

  shape_limit:
    title: Share of the moment resistance that is left when the shape factor counts up to 1.25
    formula: min(1.25 * W_el / W, 1)
    source: sw-en, EN1999-1-1.cs
    evidence: secondary
    examples:
      - {given: {W_el: 100 cm3, W: 150 cm3}, expect: 0.8333}
      - {given: {W_el: 100 cm3, W: 115 cm3}, expect: 1}

  U_member:
    title: Compression and bending together
    formula: (N_member_span / N_b_Rd_ip)^xi_N + (M_unswayed_span / (omega_0 * shape_limit * M_Rd))^xi_M

  U_equivalent_member:
    title: Member in compression and bending in the plane
    check: {limit_state: in_plane, method: equivalent_member}
    binds:
      - {when: length_stated, because: it is the check that uses the buckling length or N_cr that the model gives}
      - when: given(alpha_cr_own) and N_Ed_span > 0 kN and not eigenmode_answers
        because: it is the check that uses the alpha_cr that the model gives
      - when: beyond_second_order and (prismatic or in_large_displacements or may_snap)
        because: the sway or large displacements raise the member's compression
    required: {when: not aluminium or N_member_span > 0 kN, otherwise: the member is not in compression}
    applies:
      - {when: aluminium, otherwise: "the pack does not apply to this material, which is not aluminium 6060, 6061, 6063 or 6082 T6"}
      - {when: prismatic, otherwise: the clause is for members with one section throughout}
    cases:
      - {when: M_unswayed_span == 0 kNm, formula: N_member_span / N_b_Rd_ip}
      - {formula: U_member}
    source: clausework
    evidence: primary
    examples:
      - {given: {aluminium: true, prismatic: true, N_Ed: 50 kN, N_b_Rd_ip: 100 kN, M_I: 0 kNm}, expect: 0.500}
      - given: {aluminium: true, prismatic: true, shape: I, axis: y, N_Ed: 50 kN, N_b_Rd_ip: 100 kN, M_I: 3 kNm,
                M_Rd: 10 kNm, omega_0: 1, shape_limit: 1}
        expect: 0.8743
      - {given: {aluminium: true, prismatic: false, N_Ed: 50 kN}, expect: not_applicable}
      - {given: {aluminium: true, N_Ed: 0 kN}, expect: not_required}
