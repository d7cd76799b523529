title: Effective lengths and slenderness
defaults: {clause: "10.1", source: clausework, evidence: primary}

rules:
  pin_ended: {title: The span is straight and turns freely at both ends, input: span.pin_ended}

  l_ef_x:
    title: Effective length in the plane
    unit: m
    cases:
      - {when: given(N_cr_own), formula: pi * sqrt(EI / N_cr_own)}
      - {when: given(L_cr), formula: L_cr}
      - {when: given(pin_ended) and pin_ended and prismatic and not given(alpha_cr_own), formula: L}
      - formula: pi * sqrt(EI / N_cr_in_structure)
        remark: the effective length is from the member's part in the buckling modes; L_cr replaces it
    examples:
      - {given: {EI: 4498.2 kNm2, N_cr_own: 1233.2 kN}, expect: 6.00 m}
      - {given: {L_cr: 17.95 m}, expect: 17.95 m}
      - {given: {pin_ended: true, prismatic: true, L: 4 m}, expect: 4 m}
      - {given: {EI: 4498.2 kNm2, alpha_cr: 4, N_Ed: 308.3 kN}, expect: 6.00 m}

  plain_segment:
    title: A straight segment of one section between forks, with no restraint between them
    formula: given(forked) and forked and not braced and prismatic
  lattice_bar:
    title: A pin-ended web member of a structure with restraints
    formula: given(role) and role == 'web' and pin_ended and prismatic and restrained

  l_ef_y:
    title: Effective length out of the plane
    unit: m
    cases:
      - {when: plain_segment and not given(N_cr_op_own), formula: L_segment / sqrt(share_op)}
      - when: lattice_bar and not given(N_cr_op_own)
        formula: L
        remark: a pin-ended web member takes its own length out of the plane; the system's stability covers its joints
      - {when: given(forked) and forked, formula: pi * sqrt(EI_lateral / N_cr_op)}
      - formula: pi * sqrt(EI_lateral / N_cr_op)
        remark: the member is curved or not between forks, so its length out of the plane is from the structure's lowest mode
    examples:
      - {given: {role: web, pin_ended: true, prismatic: true, restrained: true, L: 4 m}, expect: 4 m}
      - {given: {forked: true, braced: true, EI_lateral: 4498.2 kNm2, N_cr_op: 1233.2 kN}, expect: 6.00 m}
      - {given: {forked: true, braced: false, prismatic: true, L_segment: 5 m}, expect: 5 m}
      - {given: {EI_lateral: 4498.2 kNm2, N_cr_op: 1233.2 kN}, expect: 6.00 m}

  i_x: {title: Radius of gyration in the plane, unit: mm, formula: sqrt(I / A)}
  i_y: {title: Radius of gyration out of the plane, unit: mm, formula: sqrt(I_lateral / A)}
  lambda_x: {title: Slenderness in the plane, clause: 10.4.1, formula: l_ef_x / i_x}
  lambda_y: {title: Slenderness out of the plane, clause: 10.4.1, formula: l_ef_y / i_y}

  lambda_bar:
    title: Conditional slenderness in the plane
    clause: 7.1.3
    formula: lambda_x * root_strain
    source: kostina, Appendix 1
    evidence: secondary
    examples: [{given: {l_ef_x: 17.95 m, i_x: 17.45 cm, R_y: 320 MPa, E: 200 GPa}, expect: 4.115}]
  lambda_bar_y:
    title: Conditional slenderness out of the plane
    clause: 7.1.3
    formula: lambda_y * root_strain
    source: kostina, Appendix 1
    evidence: secondary
    examples: [{given: {l_ef_y: 5 m, i_y: 10.12 cm, R_y: 320 MPa, E: 200 GPa}, expect: 1.976}]
