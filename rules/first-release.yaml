# What users' packs of the first release could rely on. This file is no pack, and new rules are never added to it.

# The rules that play the roles in a user's pack that declares none. "*" is the only rule that fits the role.
roles:
  elastic_modulus: E
  shear_modulus: G
  density: density
  critical_factor: alpha_cr_1
  critical_factor_op: alpha_cr_op
  mode_amplitude: "*"
  end_moment: M_h
  end_moment_ratio: psi
  moment_diagram: diagram

# The names that each pack or annex added to those below it, with the copies that `like` makes. A user's pack replaces
# these by writing them, and any other only by listing it under `replaces`.
packs:
  delrue:1998:
    names: [a_arch, A_yoo, alpha_k, axial_share, axial_use, b_arch, B_rajasekaran_original, B_vlasov, B_yang_kuo,
      B_yoo, B_yoo_amended, beta_red, C_curved, C_vlasov, C_yang_kuo, curve_arch, depth, depth_arch, depth_ratio, f_y,
      F_y_E, factor_buckling, factor_buckling_general, factor_euler, factor_euler_general, factor_plastic, g_yang,
      grade, in_scope, k_rajasekaran, k_trahair, k_yang_kuo, lambda_0, lambda_brittle, lambda_least, lambda_most,
      lambda_rel, lambda_rel_general, loading, M_0, M_E, M_E_rajasekaran, M_E_timoshenko, M_E_trahair, M_E_vlasov,
      M_E_yang_kuo, M_E_yoo, M_least, M_y_u_d, N_c_u_d, N_least, omega, omega_general, P_z, Phi, Phi_general,
      plastic_use, plastic_use_arch, q_E_rajasekaran, q_E_rajasekaran_original, q_E_timoshenko, q_E_trahair,
      q_E_vlasov, q_E_yang_kuo, q_E_yoo, q_E_yoo_amended, ratio_rajasekaran, ratio_timoshenko, ratio_trahair,
      ratio_vlasov, ratio_yang_kuo, ratio_yoo, rho, round_tube, standard_arch, standard_load, steel,
      U_equivalent_member, U_general, unevenness, verified, verified_general, w_yang]
    requirements: [out of plane]
  din18800-2:1990:
    names: [A_v, a_y, a_y_circle, alpha, alpha_circle, alpha_op, alpha_parabola, alpha_portal, antisymmetric, beta_1,
      beta_1_constant, beta_1_secant, beta_2, beta_arch, beta_M, beta_m, beta_M_psi, beta_m_psi, beta_M_uniform,
      beta_portal, bow, C_torsion, curve, curve_lateral, curve_row, delta_M, delta_n, e_antisymmetric, e_symmetric,
      EA_d, EI_crown, EI_d, f_y, f_y_k, gamma_M, grade, h_least, h_most, h_portal, h_web, has_portal, I_section,
      I_z_law, imperfection_share, in_snap_table, k, k_circle, K_fixed, k_n, k_op, k_parabola, k_portal, K_snap,
      K_two_hinged, k_y, k_y_circle, kappa, kappa_circle, kappa_M, kappa_M_hogging, kappa_M_op, kappa_M_sagging,
      kappa_op, kappa_parabola, kappa_portal, l_0, lambda_K, lambda_K_circle, lambda_K_op, lambda_K_parabola,
      lambda_K_portal, lambda_M, lambda_M_hogging, lambda_M_op, lambda_M_sagging, M_arch, M_bottom, M_bow, m_circle,
      M_design, M_directed, M_first, M_Ki, M_Ki_hogging, M_Ki_root, M_Ki_sagging, M_last, m_op, M_pl, M_pl_d,
      M_pl_segment, M_Q, M_share, M_top, N_arch, n_beam, N_bow, n_circle, n_columns, N_design, N_Ed_curved, n_ip,
      N_Ki, N_Ki_circle, N_Ki_parabola, N_Ki_portal, N_least, n_op, N_pl, N_pl_d, N_pl_segment, N_pull, n_segment,
      N_share, N_tie, overrating_limit, phi_0, plastic, psi_M, r_1, r_2, rise_ratio, role, s, second_order,
      snap_slenderness, snap_through_excluded, stiffness_ratio, sway, symmetric, t_web, thrust_line, two_webs,
      U_arch_table, U_bow, U_circle, U_equivalent_member, U_free_arch, U_general, U_limit_load, U_member, U_normal,
      U_out_of_plane, U_parabola, U_portal, U_section, U_shear, U_snap_through, v_0, V_design, V_pl_d, W, w_0,
      web_in_plane]
    requirements: [in plane, out of plane, section, shear, snap-through]
  en1993-1-1:2005:
    names: [A_eff, A_flange, A_lost_flange, a_pl, A_v, A_v_solid, A_webs, alpha, alpha_cr_first_order, alpha_gen,
      alpha_h, alpha_lateral, alpha_LT, alpha_LT_rolled, alpha_m, alpha_twist, alpha_ult_k, alpha_web,
      alpha_web_local, b_c, bending_over_tension, beta_LT, between_forks, bow, bow_elastic, bow_plastic, braced_fully,
      breadth, c_f, c_flange, C_m, C_m_concentrated, C_m_concentrated_seg, C_m_diagram, C_m_diagram_seg, C_m_uniform,
      C_m_uniform_seg, C_mLT, c_over_t, c_over_t_bent, c_over_t_f, c_w, c_web, chi, chi_gen, chi_ip, chi_lateral,
      chi_LT, chi_LT_case, chi_LT_gen, chi_LT_mod, chi_LT_rolled, chi_LT_segment, chi_op, chi_segment, chi_twist,
      chi_w, clamped_ends, class_best, class_outstand, class_tip, class_tip_local, class_tube, class_wall, class_web,
      class_web_local, closed_section, column_share, covers_non_uniform, curve, curve_lateral, curve_LT_rolled,
      curve_LT_stated, curve_row, depth, depth_v, diagram_seg, e_bow, e_eff, epsilon, eta_3, eta_shear, f_LT, f_y,
      found_op, found_op_anywhere, gamma_M0, gamma_M1, gamma_M_section, grade, h_w, high_strength, hollow, I_eff,
      is_steel, k_c, k_c_loaded, k_compact, k_compact_weak, k_ip, k_op, k_outstand, k_outstand_tip, k_sigma,
      k_sigma_bent, k_twisting, l_lost, lambda_0, lambda_bar, lambda_bar_ip, lambda_bar_lateral, lambda_bar_LT,
      lambda_bar_op, lambda_bar_outstand, lambda_bar_outstand_tip, lambda_bar_p, lambda_bar_p_bent, lambda_bar_p_f,
      lambda_bar_segment, lambda_bar_twist, lambda_bar_w, lambda_LT_0, m, M_along_seg, M_b_Rd, M_bow, M_class,
      M_design, M_end_seg, M_f_Rd, M_free_mid_seg, M_free_seg, M_girder_Rd, M_h_seg, m_LT, m_member, M_N_Rd, M_raised,
      M_raised_span, M_Rk_local, M_s_seg, M_start_seg, M_V_Rd, mid_ratio_both, mid_ratio_one, N_b_Rd, N_b_Rd_ip,
      N_b_Rd_op, N_bow, N_class, N_compression, N_cr_ip, N_cr_twist, N_design, N_Ed_curved, N_Ed_least, n_girder,
      n_ip, n_member, n_op, n_pl, N_Rk_local, N_V_Rd, negligible_share, off_line_seg, off_parabola_seg,
      off_triangle_seg, open_strong, Phi, phi, phi_0, Phi_gen, Phi_ip, Phi_lateral, Phi_LT, Phi_LT_gen, Phi_LT_rolled,
      Phi_twist, plastic_analysis, psi_p, psi_p_bent, psi_seg, psi_tip, psi_tip_local, psi_web, psi_web_local, rho,
      rho_outstand, rho_outstand_tip, rho_p, rho_p_bent, rho_p_f, rolled_case, second_order, section_class_local,
      steel_group, sway, t_flange, t_web, t_webs, tips, tips_in_plane, twists, u_bending_and_shear, U_bow,
      U_eigenmode, U_equivalent_member, U_equivalent_member_op, U_general, u_k, u_k_max, U_lateral, u_member_k,
      U_planar, U_plastic, U_section, u_section_k, U_shear, U_shear_buckling, uniform, uniform_member, V_bw_Rd,
      V_design, V_pl_Rd, W, W_eff, W_eff_y, W_eff_z, W_el, W_local, W_pl, W_v, web_compressed, web_in_plane,
      web_limit_1, web_limit_1_local, web_limit_2, web_limit_2_local, web_limit_3, web_limit_3_local, z_flange,
      z_lost]
    requirements: [in plane, out of plane, section, shear, shear buckling]
  en1993-1-1:2005+de:
    names: [W_over_W_el]
  en1993-1-1:2005+uk:
    names: [lambda_bar_pinned]
  en1993-1-1:2021-draft:
    names: [alpha_LT_I, beta_bow, chi_LT_I, f_M, lambda_bar_weak, Phi_LT_I, plastic_verification, symmetric_case]
    removed: [alpha_LT_rolled, beta_LT, bow_elastic, bow_plastic, chi_LT_mod, chi_LT_rolled, curve_LT_rolled, f_LT,
      k_c, k_c_loaded, Phi_LT_rolled, plastic_analysis, rolled_case]
  en1993-2:2006:
    names: [alpha_free, antisymmetric, arch_bending, arch_bending_limit, beta_1, beta_1_flat, beta_1_growing,
      beta_1_table, beta_2, beta_arch, beta_circle, beta_free, chi_free, e_antisymmetric, e_lateral, e_symmetric,
      I_z_grows, K_fixed, K_hinged, K_snap, K_torsion, l_0, lambda_bar_free, M_arch, N_arch, N_b_Rd_free, N_cr_arch,
      N_cr_free, overrating_limit, Phi_free, rise_ratio, s, snap_slenderness, snap_tabulated, snap_through_excluded,
      symmetric, U_arch_table, U_free_standing, U_limit_load, U_snap_through]
    requirements: [snap-through]
  en1995-1-1:2004:
    names: [A_curve, b_largest, beta_c, depth, duration, E_0_05, E_0_05_grade, E_0_mean, E_buckling, f_c_0_d, f_c_0_k,
      f_m_d, f_m_k, f_t_0_d, f_t_0_k, f_t_90_d, f_t_90_k, f_v_d, f_v_k, G_0_05, G_0_05_glulam, G_0_05_grade,
      G_0_05_solid, G_buckling, G_mean, gamma_M, grade, h_largest, k, k_c, k_c_ip, k_c_op, k_cr, k_crit, k_dis, k_h,
      k_h_t, k_ip, k_l, k_m, k_mod, k_op, k_p, k_r, k_vol, lambda_rel, lambda_rel_0, lambda_rel_ip, lambda_rel_m,
      lambda_rel_op, lamination, N_cr, N_cr_ip, product, r_axis, r_in, rectangular, service_class, sigma_m_crit,
      sigma_m_d, sigma_t_90_d, solved_op, stocky, stocky_op, tau_d, U_across_grain, U_beam_column_op, U_bending,
      U_bending_segment, U_bending_span, U_column_op, U_compression_op, U_curved_bending, U_in_plane,
      U_lateral_torsional, U_out_of_plane, U_section, U_shear, U_tapered_edge, V_curve, W]
    requirements: [in plane, out of plane, section, shear, tapered edge, tension across the grain]
  en1999-1-1:2007:
    names: [A_c, A_eff, A_flanges, A_haz, A_haz_f, A_haz_w, A_t, A_v, A_v_flanges, A_v_haz, A_webs, alloy, alpha,
      alpha_cr_first_order, alpha_h, alpha_LT, alpha_m, aluminium, b_haz, b_haz_f, b_haz_w, b_top, beta, beta_1,
      beta_1_b, beta_1_f, beta_1_w, beta_2, beta_2_b, beta_2_f, beta_2_w, beta_3, beta_3_b, beta_3_f, beta_3_s,
      beta_3_w, beta_bent, beta_flange, beta_shifted, beta_side, beta_tube, beta_web, bow, bow_elastic, bow_plastic,
      bow_ratio, buckling_class, C_1, C_1_f, C_1_s, C_1_w, C_2, C_2_f, C_2_s, C_2_w, chi, chi_ip, chi_LT, chi_op,
      class_M, class_N, class_stated, column_share, cross_welded, dA_side, dA_top, depth, E_stated, epsilon, eta_v,
      f_o, f_o_haz, f_o_listed, f_u_haz, f_y, flange_part, frame_sways, gamma_M1, gamma_M2, grade, h_c, h_side, h_w,
      I_eff, internal, junction_welds, kappa, kappa_ip, kappa_op, kappa_welded, kappa_welded_ip, kappa_welded_op,
      lambda_0, lambda_0_LT, lambda_bar, lambda_bar_ip, lambda_bar_LT, lambda_bar_op, listed_weld, longitudinal_welds,
      m, M_b_Rd, M_bow, M_design, M_II_segment, M_op, M_Rd, N_b_Rd, N_b_Rd_ip, N_b_Rd_op, N_bow, N_c_Rd, N_cr_ip,
      N_design, N_Ed_curved, n_section, N_t_Rd, omega_0, part, part_class, part_class_b, part_class_f, part_class_w,
      Phi, phi_0, Phi_ip, Phi_LT, Phi_op, plastic_analysis, plated, rho_c, rho_c_f, rho_c_s, rho_c_w, rho_o_haz,
      rho_top, rho_V, round_tube, S_haz, second_order, sway, t_band, t_listed, t_side, t_sides, t_top,
      transverse_welds, U_bow, U_eigenmode, U_equivalent_member, U_lateral, U_member, U_out_of_plane, U_section,
      U_shear, V_design, V_Rd, W, W_eff_stated, W_eff_y, W_eff_z, W_el, W_local, W_pl, wall, weak_I, webs,
      weld_process, xi_M, xi_N, z_shift, z_side, z_top]
    requirements: [in plane, out of plane, section, shear]
  en1999-1-1:2022-draft:
    removed: [bow_elastic, bow_plastic, kappa_ip, kappa_op, kappa_welded_ip, kappa_welded_op, plastic_analysis]
  mechanics:
    names: [A, abutted, against_limit_load, all_modes_taken, alpha_cr, alpha_cr_1, alpha_cr_op, alpha_cr_op_M,
      alpha_cr_op_N, arc_length, arch_alone, arch_angle, arch_bracing, arch_ends, arch_level, arch_load,
      arch_load_height, arch_load_uniform, arch_prismatic, arch_shape, axis, b, braced, bracing_height, curvature,
      curve_LT, curve_y, curve_z, curved, d, density, diagram, direction, direction_segment, drift, drift_max, E, EA,
      EI, EI_lateral, EI_w, end_sway, end_sway_III, f, fabrication, fixed_ends, forked, G, GI_t, graded, H, h,
      hanger_share, held, hinged_ends, I, I_lateral, i_p, I_t, I_w, I_y, I_z, in_arch, in_large_displacements,
      inner_hinges, L, l, L_cr, L_segment, large_displacements, largest_gain, limit_factor, limit_load_ratio, M_along,
      M_cr, M_Ed_arch, M_Ed_segment, M_Ed_span, M_end, M_eta, M_free, M_free_mid, M_h, M_I, M_II, M_III, M_s,
      M_sagging, M_start, mass, may_snap, modes_up_to, most_modes, N_cr_op, N_cr_own, N_Ed, N_Ed_arch, N_Ed_segment,
      N_Ed_span, N_Ed_structure, N_I, N_II, N_III, off_line, off_parabola, off_triangle, post_share, prismatic, psi,
      R, r, restrained, section_class, shape, span_gain, sway_checked, sway_limit, sways, t, t_f, t_max, t_w,
      U_critical_load, U_deflection, U_stays_stable, ultimate_factor, V_I, V_II, V_III, w, w_checked, W_el_y, W_el_z,
      w_III, w_limit, W_pl_y, W_pl_z, xi, xi_segment]
    requirements: [critical load, deflection, stable path]
  mode-imperfection:
    names: [bent, bent_somewhere, covered, e_0, eta_0, eta_m, M_beyond, M_imp, M_imp_mode, M_own, M_Rk, mode_bending,
      mode_bending_max, N_cr, N_Rk]
  sp16.13330:2011:
    names: [a_u, a_u_y, A_v, alpha, alpha_21, alpha_b, alpha_c, alpha_system, alpha_y, beam_like, beam_plates, beta,
      beta_21, beta_c, beta_y, c, c_10, c_5, c_bounded, c_formula, c_max, compressed_ratio, corner, delta, delta_box,
      delta_c, delta_D, delta_y, e_x, eta, eta_4, eta_5, eta_5_heavy, eta_5_light, eta_5_medium, eta_8, flange_ratio,
      gamma_c, gamma_s, grade, h_0, I_section, i_x, i_y, l_ef_x, l_ef_y, lambda_bar, lambda_bar_c, lambda_bar_y,
      lambda_elastic, lambda_elastic_c, lambda_elastic_y, lambda_f, lambda_flange, lambda_member, lambda_plateau,
      lambda_plateau_c, lambda_plateau_y, lambda_table, lambda_tension, lambda_u, lambda_u_box, lambda_u_tension,
      lambda_u_web, lambda_u_y, lambda_uf, lambda_uw, lambda_w, lambda_x, lambda_y, lattice_bar, m, m_b, M_cr_own,
      M_design, M_directed, m_ef, M_first, M_last, m_table, M_third, m_x, mainly_bent, mu_D, N_cr_op_own, N_design,
      n_x, n_y, phi, phi_1, phi_1_braced, phi_b, phi_b_braced, phi_c, phi_curve, phi_curve_c, phi_curve_y, phi_e,
      phi_e_table, phi_y, pin_ended, plain_segment, psi_113, psi_b, psi_braced, psi_free, R_d, R_steel, R_y,
      R_y_table, ratio_in_table, role, root_strain, S, section_type, section_type_y, sigma, sigma_reduced,
      sigma_segment, sigma_span, sigma_x, stocky_range, strong_axis, t_shear, tabulated_beam, tau, tension_span,
      tube_is_stocky, two_webs, type_about_y, type_about_z, type_weak_I, U_beam, U_in_plane, U_out_of_plane, U_plates,
      U_section, U_shear, U_slenderness, U_system, U_x, U_y, V_design, W, xi_third]
    requirements: [beam stability, in plane, out of plane, plates, shear, slenderness, strength, system stability]
  sp20.13330:2011:
    names: [arch_span, c_e, c_t, f_u, f_u_high, f_u_low, factor_snow, gamma_f_favourable, gamma_f_snow, gamma_f_steel,
      gamma_f_weight, k_long, L_least, mu, psi_l, psi_t, q_snow, q_snow_d, q_snow_long, rank, region, role,
      room_height, S_0, S_d, S_g, S_long, slope, span, U_appearance, weight_of, whole_span, width, xi_first, xi_last]
    requirements: [vertical deflection]
    removed: [critical load, stable path]
  sp20.13330:2016:
    names: [mu_vault, warm_roof]
  van-erp:
    names: [a_1, a_2, a_4, alpha_0, beta, bracing_ratio, bracing_rigid, D_compression, D_tension, EI_bracing,
      EI_bracing_rigid, EI_narrow, EI_w_narrow, f_held, gamma, GI_t_narrow, L_beam, L_column, M_kr_column, M_stray,
      N_kr_column, narrow, nu, P, P_k_beam, P_k_column, P_k_compression, P_k_tension, P_section, roof_slope, S, s_1,
      s_2, s_3, s_4, U_design, U_katzschner]
    requirements: [design, out of plane]
