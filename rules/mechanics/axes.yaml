title: Forces by the section's axes
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

# A resistance is written once, for bending about `axis`, and under its own name it holds in the plane. Each pack's
# axes.yaml binds `axis` to y and to z. Shear along z goes with bending about y.
rules:
  y_axis: {title: The section's y axis, choices: [y, z], formula: "'y'"}
  z_axis: {title: The section's z axis, choices: [y, z], formula: "'z'"}

  V_y_I: {title: First-order shear force along y, unit: kN, solver: V_y}
  V_z_I: {title: First-order shear force along z, unit: kN, solver: V_z}
  T_I: {title: First-order torque, unit: kNm, solver: T}
  M_y_I: {title: First-order moment about y, unit: kNm, solver: M_y}
  M_z_I: {title: First-order moment about z, unit: kNm, solver: M_z}
  B_I: {title: First-order bimoment, unit: kNm2, solver: B}

  V_y_II: {title: Second-order shear force along y, unit: kN, solver: V_y_II, using: &second {EA: EA_second_order, EI: EI_second_order}}
  V_z_II: {title: Second-order shear force along z, unit: kN, solver: V_z_II, using: *second}
  M_y_II: {title: Second-order moment about y, unit: kNm, solver: M_y_II, using: *second}
  M_z_II: {title: Second-order moment about z, unit: kNm, solver: M_z_II, using: *second}

  EA_large: {title: Axial stiffness with large displacements, unit: MN, formula: EA}
  EI_large: {title: Bending stiffness with large displacements, unit: MNm2, formula: EI}
  V_y_III: {title: Shear force along y with large displacements, unit: kN, solver: V_y_III, using: &large {EA: EA_large, EI: EI_large}}
  V_z_III: {title: Shear force along z with large displacements, unit: kN, solver: V_z_III, using: *large}
  M_y_III: {title: Moment about y with large displacements, unit: kNm, solver: M_y_III, using: *large}
  M_z_III: {title: Moment about z with large displacements, unit: kNm, solver: M_z_III, using: *large}

  V_y_sway: {title: What the sway adds to the shear force along y, unit: kN, solver: V_y_sway, using: &swayed {<<: *second, sway: frame_sway_angle}}
  V_z_sway: {title: What the sway adds to the shear force along z, unit: kN, solver: V_z_sway, using: *swayed}
  M_y_sway: {title: What the sway adds to the moment about y, unit: kNm, solver: M_y_sway, using: *swayed}
  M_z_sway: {title: What the sway adds to the moment about z, unit: kNm, solver: M_z_sway, using: *swayed}

  V_y_drift: {title: What the sway and the movement of joints add to V_y_I, unit: kN, solver: V_y_drift, using: *swayed}
  V_z_drift: {title: What the sway and the movement of joints add to V_z_I, unit: kN, solver: V_z_drift, using: *swayed}
  M_y_drift: {title: What the sway and the movement of joints add to M_y_I, unit: kNm, solver: M_y_drift, using: *swayed}
  M_z_drift: {title: What the sway and the movement of joints add to M_z_I, unit: kNm, solver: M_z_drift, using: *swayed}

  # A name that stands for itself is not copied: one choice of analysis holds for all forces.
  V_in_frame_along_y:
    title: Shear force along y in the frame
    like: V_in_frame
    with: {<<: &analysis {frame_leans: frame_leans, takes_second_order: takes_second_order, in_large_displacements: in_large_displacements},
           V_I: V_y_I, V_II: V_y_II, V_III: V_y_III, V_sway: V_y_sway, V_drift: V_y_drift}
  V_in_frame_along_z:
    title: Shear force along z in the frame
    like: V_in_frame
    with: {<<: *analysis, V_I: V_z_I, V_II: V_z_II, V_III: V_z_III, V_sway: V_z_sway, V_drift: V_z_drift}
  M_in_frame_about_y:
    title: Moment about y in the frame
    like: M_in_frame
    with: {<<: *analysis, M_I: M_y_I, M_II: M_y_II, M_III: M_y_III, M_sway: M_y_sway, M_drift: M_y_drift}
  M_in_frame_about_z:
    title: Moment about z in the frame
    like: M_in_frame
    with: {<<: *analysis, M_I: M_z_I, M_II: M_z_II, M_III: M_z_III, M_sway: M_z_sway, M_drift: M_z_drift}
