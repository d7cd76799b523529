title: The interaction factor out of the plane
defaults: {clause: Annex B, source: steelsnakes, evidence: secondary}

rules:
  C_m_diagram_seg:
    title: Moment factor from the shape of the segment's diagram
    like: C_m_diagram
    with: {diagram: diagram_seg, psi: psi_seg, M_h: M_h_seg, M_s: M_s_seg}

  C_mLT:
    title: Equivalent uniform moment factor for lateral-torsional buckling
    equation: Table B.3
    cases:
      - {when: between_forks, formula: C_m_diagram_seg}
      - {formula: 1}
    examples:
      - {given: {between_forks: true, diagram_seg: linear, psi_seg: 0}, expect: 0.600, source: "sbe, SSB04 appendix D"}
      - {given: {between_forks: false}, expect: 1}

  twists:
    title: The member is susceptible to torsional deformation
    formula: tips and not (closed_section and chi_LT_segment == 1) or open_strong and not braced_fully
    note: An open section bent about its strong axis is so unless it is held against every way of buckling sideways.
    source: clausework
    evidence: primary
    examples:
      - {given: {tips: true, shape: I}, expect: true}
      - {given: {tips: true, shape: RHS, chi_LT_segment: 1}, expect: false}
      - {given: {tips: false, shape: I, I: 900 cm4, I_lateral: 100 cm4, N_cr_op: 1 kN}, expect: true}
  open_strong:
    title: An open section is bent about its strong axis
    formula: not closed_section and I > I_lateral
    source: clausework
    evidence: primary

  lambda_bar_segment:
    title: Relative slenderness of the segment in compression
    cases:
      - {when: braced_fully, formula: 0}
      - {formula: lambda_bar_lateral}
    examples:
      - {given: {braced_fully: true}, expect: 0}
      - {given: {N_cr_op: 400 kN, N_Rk: 100 kN}, expect: 0.500}

  k_twisting:
    title: Interaction factor k_zy of a member that can twist
    equation: Table B.2
    cases:
      - when: section_class >= 3
        formula: 1 - 0.05 * min(lambda_bar_segment, 1) * n_op / (C_mLT - 0.25)
      - when: lambda_bar_segment < 0.4
        formula: min(0.6 + lambda_bar_segment, 1 - 0.1 * lambda_bar_segment * n_op / (C_mLT - 0.25))
      - formula: 1 - 0.1 * min(lambda_bar_segment, 1) * n_op / (C_mLT - 0.25)
    examples:
      - given: {section_class: 1, lambda_bar_segment: 1.15, N_Ed: 168 kN, N_b_Rd_op: 2092 kN, C_mLT: 0.6}
        expect: 0.977
        source: sbe, SSB04 appendix D
      - {given: {section_class: 1, lambda_bar_segment: 0.3, n_op: 0.5, C_mLT: 1}, expect: 0.900}
      - {given: {section_class: 4, lambda_bar_segment: 0.6, n_op: 0.5, C_mLT: 1}, expect: 0.980}

  k_op:
    title: Interaction factor, k_zy or k_yz
    national: true
    equation: Tables B.1 and B.2
    cases:
      - {when: n_op > 1, formula: 1, remark: "compression alone fails the member, which is past the range of the interaction factors"}
      - {when: twists, formula: k_twisting}
      - {when: section_class <= 2, formula: 0.6 * k_ip}
      - {when: axis == 'y', formula: 0.8 * k_ip}
      - {formula: k_ip}
    note: Far past the resistance the formulas of Table B.2 turn negative, and would take from the utilisation.
    examples:
      - {given: {n_op: 3}, expect: 1}
      - {given: {n_op: 0.5, twists: true, k_twisting: 0.95}, expect: 0.950}
      - {given: {n_op: 0.5, twists: false, section_class: 2, k_ip: 1.1}, expect: 0.660}
      - {given: {n_op: 0.5, twists: false, section_class: 3, axis: y, k_ip: 1.1}, expect: 0.880}
      - {given: {n_op: 0.5, twists: false, section_class: 3, axis: z, k_ip: 1.1}, expect: 1.100}
