title: Classification of sections
defaults: {clause: "5.5", source: "statikprogramm, section_class.py", evidence: secondary}

rules:
  N_class:
    title: Compression for which the span is classified
    unit: kN
    formula: N_Ed_span
    note: Tension is taken as no force, which is on the safe side.
    source: clausework
    evidence: primary
  M_class:
    title: Moment at the span's most stressed section
    unit: kNm
    value_of: abs(M_I)
    where_largest: N_Ed / A + abs(M_I) / W_el
    among: given(shape)
    over: span
    source: clausework
    evidence: primary

  only_compressed:
    title: The section is in compression alone
    formula: M_class / W_el <= 0.01 * N_class / A
    note: A bending stress of up to 1 % of the axial stress counts as none.
    source: clausework

  alpha_web:
    title: Share of the web in compression when the section is fully plastic
    cases:
      - {when: N_class == 0 kN, formula: 0.5}
      - {when: only_compressed, formula: 1}
      - formula: min(0.5 * (1 + N_class / (c_web * t_webs * f_y)), 1)
    note: The axial force stays as it acts, and the moment grows until the section is plastic.
    source: member-tool
    examples:
      - {given: {N_class: 0 kN}, expect: 0.500}
      - {given: {N_class: 1 kN, M_class: 0 kNm, A: 40 cm2, W_el: 267 cm3}, expect: 1}
      # A plate 400 x 10 mm with 300 mm in compression carries 2000 mm2 times its strength.
      - given: {N_class: 470 kN, only_compressed: false, f_y: 235 MPa, t_webs: 10 mm, c_web: 400 mm}
        expect: 0.750

  psi_web:
    title: Ratio of the elastic stresses at the edges of the web
    cases:
      - {when: N_class == 0 kN, formula: -1}
      - formula: (N_class / A - M_class * c_web / (2 * I)) / (N_class / A + M_class * c_web / (2 * I))
    source: clausework
    evidence: primary
    examples:
      - {given: {N_class: 0 kN}, expect: -1}
      - {given: {N_class: 300 kN, A: 100 cm2, M_class: 10 kNm, c_web: 400 mm, I: 20000 cm4}, expect: 0.500}

  psi_tip:
    title: Elastic stress at the root of an outstand over that at its tip, in bending about z
    cases:
      - {when: N_class == 0 kN, formula: 1 - 2 * c_f / b}
      - formula: 1 - M_class * c_f / I / (N_class / A + M_class * b / (2 * I))
    source: clausework
    evidence: primary
    examples:
      - {given: {N_class: 0 kN, c_f: 90 mm, b: 200 mm}, expect: 0.100}
      - {given: {N_class: 500 kN, A: 100 cm2, M_class: 10 kNm, c_f: 90 mm, b: 200 mm, I: 2000 cm4}, expect: 0.550}

  web_limit_1:
    title: Largest c/t of class 1 for an internal part in bending and compression
    equation: Table 5.2
    formula: 396 * epsilon / (13 * alpha_web - 1)
    note: With no tension counted, α is at least 0.5, where this is the limit for bending.
    examples:
      - {given: {alpha_web: 0.55, epsilon: 0.81}, expect: 52.1, source: "sbe, MSB08 example 2"}
      - {given: {alpha_web: 0.5, epsilon: 0.81}, expect: 58.3, source: "sbe, MSB08 example 1"}
  web_limit_2:
    title: Largest c/t of class 2 for an internal part in bending and compression
    equation: Table 5.2
    cases:
      - {when: alpha_web > 0.5, formula: 456 * epsilon / (13 * alpha_web - 1)}
      - {formula: 83 * epsilon}
    examples:
      - {given: {alpha_web: 1, epsilon: 1}, expect: 38.0}
      - {given: {alpha_web: 0.5, epsilon: 1}, expect: 83.0}
  web_limit_3:
    title: Largest c/t of class 3 for an internal part in bending and compression
    equation: Table 5.2
    cases:
      - {when: psi_web > -1, formula: 42 * epsilon / (0.67 + 0.33 * psi_web)}
      - {formula: 124 * epsilon}
    examples:
      - {given: {psi_web: 1, epsilon: 1}, expect: 42.0}
      - {given: {psi_web: -1, epsilon: 1}, expect: 124.0}

  class_web:
    title: Class of an internal part in bending and compression
    equation: Table 5.2
    cases:
      - {when: c_web / t_web <= web_limit_1, formula: 1}
      - {when: c_web / t_web <= web_limit_2, formula: 2}
      - {when: c_web / t_web <= web_limit_3, formula: 3}
      - {formula: 4}
    examples:
      - {given: {c_web: 720 mm, t_web: 10 mm, N_class: 0 kN, epsilon: 1}, expect: 1}
      - {given: {c_web: 730 mm, t_web: 10 mm, N_class: 0 kN, epsilon: 1}, expect: 2}
      - {given: {c_web: 840 mm, t_web: 10 mm, N_class: 0 kN, epsilon: 1}, expect: 3}
      - {given: {c_web: 1250 mm, t_web: 10 mm, N_class: 0 kN, epsilon: 1}, expect: 4}

  class_wall:
    title: Class of an internal part in uniform compression
    equation: Table 5.2
    table:
      rows_by: c_flange / t_flange / epsilon
      rows: {up to 33: 1, up to 38: 2, up to 42: 3, over 42: 4}
    examples:
      - {given: {c_flange: 248.6 mm, t_flange: 7.1 mm, f_y: 275 MPa}, expect: 2}
      - {given: {c_flange: 248.6 mm, t_flange: 7.1 mm, f_y: 355 MPa}, expect: 4}

  class_outstand:
    title: Class of an outstand in uniform compression
    equation: Table 5.2
    table:
      rows_by: c_f / t_f / epsilon
      rows: {up to 9: 1, up to 10: 2, up to 14: 3, over 14: 4}
    examples:
      - {given: {c_f: 73.9 mm, t_f: 16 mm, f_y: 355 MPa}, expect: 1, source: "sbe, MSB08 example 1"}

  class_tip:
    title: Class of an outstand whose tip is compressed most
    equation: Table 5.2
    cases:
      - {when: class_outstand <= 3, formula: class_outstand}
      - {when: c_f / t_f <= 21 * epsilon * sqrt(0.57 - 0.21 * psi_tip + 0.07 * psi_tip^2), formula: 3}
      - {formula: 4}
    note: When the section is plastic the whole outstand is compressed, so classes 1 and 2 have the uniform limits.
    source: eurocodedesign, classification.py
    examples:
      - {given: {class_outstand: 2}, expect: 2}
      - {given: {c_f: 158 mm, t_f: 10 mm, epsilon: 1, psi_tip: 0}, expect: 3}
      - {given: {c_f: 159 mm, t_f: 10 mm, epsilon: 1, psi_tip: 0}, expect: 4}

  class_tube:
    title: Class of a tube
    equation: Table 5.2
    table:
      rows_by: d / t / epsilon^2
      rows: {up to 50: 1, up to 70: 2, up to 90: 3, over 90: 4}
    examples:
      - {given: {d: 508 mm, t: 8 mm, f_y: 355 MPa}, expect: 4}

  bending_over_tension:
    title: Largest excess of bending stress over tensile stress in the span
    unit: MPa
    largest: abs(M_I) / W_el - N_I / A
    among: given(shape)
    over: span
    source: clausework
    evidence: primary

  section_class:
    title: Class of the section, for the checks of the member
    input: section.class
    cases:
      - when: not given(shape)
        missing: a section given by properties needs its class
      - {when: shape == 'rectangle', formula: 1}
      - when: shape == 'tube' and class_tube == 4 and bending_over_tension < 0 MPa
        formula: 3
        remark: the wall is too thin for class 3, but no fibre of the span is compressed
      - {when: shape == 'tube', formula: class_tube}
      - {when: hollow, formula: "max(class_web, class_wall)"}
      - {when: axis == 'y', formula: "max(class_web, class_outstand)"}
      - {when: N_class / A <= 0.01 * M_class / W_el, formula: class_tip}
      - {formula: "max(class_tip, class_wall)"}
    note: About z, the web of an I section counts as compressed once the axial stress is over 1 % of the bending stress.
    source: clausework
    evidence: primary
    examples:
      - {expect: missing}
      - {given: {shape: rectangle}, expect: 1}
      - {given: {shape: tube, class_tube: 4, bending_over_tension: -1 MPa}, expect: 3}
      - {given: {shape: tube, class_tube: 2}, expect: 2}
      - {given: {shape: RHS, class_web: 1, class_wall: 3}, expect: 3}
      - {given: {shape: I, axis: y, class_web: 2, class_outstand: 1}, expect: 2}
      - {given: {shape: I, axis: z, N_class: 0 kN, M_class: 1 kNm, A: 1 cm2, W_el: 1 cm3, class_tip: 1}, expect: 1}
      - given: {shape: I, axis: z, N_class: 1 kN, M_class: 0 kNm, A: 1 cm2, W_el: 1 cm3, class_tip: 1, class_wall: 4}
        expect: 4

  N_compression:
    title: Compression for the section check
    unit: kN
    formula: max(-N_design, 0 kN)
    source: clausework
    evidence: primary
  section_class_local:
    title: Class of the section under its own forces, for its own check
    like: section_class
    with: {N_class: N_compression, M_class: M_design}
    input: section.class
