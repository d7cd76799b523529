title: Critical forces of arches
defaults: {clause: D.3, source: clausework, evidence: primary}

rules:
  rise_ratio: {title: Rise over span, formula: f / l}

  beta_arch:
    title: Buckling length factor of the arch in its plane
    clause: D.3.1
    input: given
    formula: pi / s * sqrt(EI / (alpha_cr_1 * N_Ed_arch))
    note: The chart of Table D.4 is not encoded. Set a value read from it, or it follows from the solver's critical load.
    examples:
      - {given: {s: 166.4 m, I: 1.714 m4, alpha_cr: 5.8982, N_Ed: 49.2122 MN}, expect: 0.665}

  N_cr_arch:
    title: Critical axial force of the arch in its plane, at the springing
    clause: D.3.1
    unit: kN
    valid: {when: beta_arch > 0, otherwise: the buckling length factor beta_arch must be positive}
    formula: (pi / (beta_arch * s))^2 * EI
    source: balaz-kolekova, example 3
    evidence: secondary
    examples:
      - {given: {beta_arch: 0.67, s: 166.42 m, I: 1.714 m4}, expect: 285.7 MN, source: "balaz-kolekova, example 3"}
      - {given: {beta_arch: -0.67}, expect: out_of_range}

  length_stated:
    formula: >-
      N_Ed_span > 0 kN and (given(L_cr) or given(N_cr_own)
      or (in_arch and given(alpha_cr_1) and abs(N_cr_arch / (alpha_cr_1 * N_Ed_arch) - 1) > 1e-6))
    note: A beta_arch that is not the solver's is the user's.
    evidence: secondary

  N_cr_ip:
    clause: 6.3.1
    input: results.N_cr
    cases:
      - {when: given(L_cr), formula: pi^2 * EI / L_cr^2}
      - {when: in_arch, formula: N_cr_arch * N_Ed_span / N_Ed_arch}
      - {formula: N_cr_in_structure}
    note: Every span of an arch reaches its critical force under the load at which the springing does.
    source: balaz-kolekova, example 3
    evidence: secondary
    examples:
      - {given: {I: 2142 cm4, L_cr: 6 m}, expect: 1233.2 kN}
      - {given: {in_arch: true, N_cr_arch: 1000 kN, N_Ed_span: 80 kN, N_Ed_arch: 100 kN}, expect: 800 kN}
      - {given: {in_arch: false, alpha_cr: 3, N_Ed: 100 kN}, expect: 300 kN}

  I_z_grows:
    title: The lateral second moment of area is the crown's over the cosine of the slope
    parameter: false
    note: For evaluating Table D.6 alone. The check takes arches of one section only.

  beta_1_table:
    title: Factor for the rise of a parabolic arch, from a rise of a tenth of the span
    equation: Table D.6
    interpolate: {rows_by: rise_ratio, rows: {0.1: 0.54, 0.2: 0.65, 0.3: 0.82, 0.4: 1.07}}
    note: Read in the table's twin in DIN 18800-2.
    source: delrue-1998, Table A.3
    evidence: secondary
  beta_1_growing:
    title: That factor where the section grows towards the springings
    equation: Table D.6
    interpolate: {rows_by: rise_ratio, rows: {0.1: 0.52, 0.2: 0.59, 0.3: 0.71, 0.4: 0.86}}
    note: Read in the table's twin in DIN 18800-2.
    source: delrue-1998, Table A.3
    evidence: secondary
  beta_1_flat:
    title: That factor for flatter arches
    equation: Table D.6
    cases:
      - {when: rise_ratio < 0.05, out_of_range: Table D.6 starts at a rise of 0.05 of the span}
      - {when: I_z_grows, formula: 0.50 + (0.52 - 0.50) * (rise_ratio - 0.05) / 0.05}
      - {formula: 0.50 + (0.54 - 0.50) * (rise_ratio - 0.05) / 0.05}
    note: The source prints 0.05 in the first column. It is read as 0.50, the factor of a straight bar with fixed ends.
    source: delrue-1998, Table A.3
    evidence: unverified

  beta_1:
    title: Factor for the rise of a parabolic arch
    equation: Table D.6
    cases:
      - {when: rise_ratio < 0.1, formula: beta_1_flat}
      - {when: I_z_grows, formula: beta_1_growing}
      - {formula: beta_1_table}
    source: delrue-1998, Table A.3
    evidence: secondary
    examples:
      - {given: {rise_ratio: 0.25}, expect: 0.735}
      - {given: {rise_ratio: 0.3, I_z_grows: true}, expect: 0.710}
      - {given: {rise_ratio: 0.075}, expect: 0.520}
      - {given: {rise_ratio: 0.075, I_z_grows: true}, expect: 0.510}
      - {given: {rise_ratio: 0.04}, expect: out_of_range}
      - {given: {rise_ratio: 0.45}, expect: out_of_range}

  beta_2:
    title: Factor for loads that tilt with hangers or posts
    equation: Table D.7
    formula: 1 - 0.35 * hanger_share + 0.45 * post_share
    note: Read in the table's twin in DIN 18800-2. It has a row for hangers and one for posts; with both, the two add.
    source: delrue-1998, Table A.4
    evidence: secondary
    examples:
      - {given: {hanger_share: 0, post_share: 0}, expect: 1.000}
      - {given: {hanger_share: 0.8, post_share: 0}, expect: 0.720}
      - {given: {hanger_share: 0, post_share: 1}, expect: 1.450}

  K_torsion:
    title: Lateral bending stiffness over torsional stiffness
    formula: EI_lateral / GI_t
    source: delrue-1998, section 5.3.2
    evidence: secondary

  beta_circle:
    title: Buckling length factor of a circular arch out of its plane
    valid: {when: arch_angle < 180 deg, otherwise: the formula is for arches flatter than a semicircle}
    formula: pi * R * arch_angle * sqrt(pi^2 + arch_angle^2 * K_torsion) / (l * (pi^2 - arch_angle^2))
    note: >-
      The prestandard, as the source quotes it, lacks the first π, which makes the critical force π² times too large.
      With it the force is Timoshenko's and that of DIN 18800-2. The wording of 2006 was not seen.
    source: delrue-1998, section 5.3.2
    evidence: secondary
    examples:
      - {given: {arch_angle: 180 deg}, expect: out_of_range}

  beta_free:
    title: Buckling length factor of a free-standing arch out of its plane
    cases:
      - {when: arch_shape == 'parabola', formula: beta_1 * beta_2}
      - {when: arch_shape == 'circle', formula: beta_circle}
      - not_applicable: the formulas are for parabolic and circular arches
    source: delrue-1998, section 5.3.2 and appendix A.1
    evidence: secondary
    examples:
      - {given: {arch_shape: other}, expect: not_applicable}

  N_cr_free:
    title: Critical axial force of a free-standing arch out of its plane
    unit: kN
    formula: (pi / (beta_free * l))^2 * EI_lateral
    source: delrue-1998, section 5.3.2
    evidence: secondary
    examples:
      - given: {arch_shape: circle, l: 9.17109 m, f: 1.71107 m, arc_length: 10 m, I_lateral: 1.59e5 mm4,
                I_t: 8486 mm4, G: 80.769 GPa}
        expect: 0.187 kN
      - given: {arch_shape: parabola, l: 100 m, f: 20 m, hanger_share: 0, post_share: 0, EI_lateral: 1000 MNm2}
        expect: 2336 kN
