title: Steel grades
defaults: {evidence: unverified}

rules:
  grade:
    choices: [S235, S275, S355, S420, S450, S460, S500, S550, S600, S620, S650, S690, S700]

  f_y:
    applies: &steel
      when: is_steel
      otherwise: >-
        the pack does not apply to a grade other than its steels from S235 to S700; for another steel, give f_y and
        no grade
    valid: {when: not given(grade) or grade != 'S450', otherwise: the second generation does not list S450; give its f_y}
    table:
      rows_by: grade
      columns_by: t_max
      columns: [up to 40 mm, up to 80 mm]
      rows:
        S235: [235 MPa, 215 MPa]
        S275: [275 MPa, 245 MPa]
        S355: [355 MPa, 325 MPa]
        S420: [420 MPa, 390 MPa]
        S450: ["-", "-"]
        S460: [460 MPa, 410 MPa]
        S500: [500 MPa, 450 MPa]
        S550: [550 MPa, 500 MPa]
        S600: [600 MPa, 550 MPa]
        S620: [620 MPa, 560 MPa]
        S650: [650 MPa, "-"]
        S690: [690 MPa, 630 MPa]
        S700: [700 MPa, "-"]
    note: The source is for the published edition, which is taken to agree with its final draft.
    source: member-tool
    examples:
      - {given: {grade: S355, t_max: 40 mm}, expect: 355 MPa}
      - {given: {grade: S355, t_max: 50 mm}, expect: 325 MPa}
      - {given: {grade: S700, t_max: 50 mm}, expect: out_of_range}
      - {given: {grade: S450, t_max: 10 mm}, expect: out_of_range}
  E: {applies: *steel}
  G: {applies: *steel}
  density: {applies: *steel}

  above_S460:
    title: The grade is higher than S460, even where a thick plate yields below 460 MPa
    clause: 5.2.1
    formula: given(grade) and grade in ('S500', 'S550', 'S600', 'S620', 'S650', 'S690', 'S700')
    source: clausework
    evidence: secondary
  high_strength:
    formula: above_S460 or (given(grade) and grade == 'S460') or (given(f_y) and f_y >= 460 MPa)
    examples: [{given: {grade: S500, t_max: 50 mm}, expect: true}]
  eta_shear:
    cases:
      - {when: above_S460 or (given(f_y) and f_y > 460 MPa), formula: 1.0}
      - {formula: 1.2}
    examples:
      - {given: {grade: S500, t_max: 50 mm}, expect: 1.00}
      - {given: {grade: S460, t_max: 10 mm}, expect: 1.20}
