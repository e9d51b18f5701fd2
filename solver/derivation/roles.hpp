#pragma once

// The one table of letters. Code names a quantity by its role, as "thrust"_role, and so does the
// wording, as [thrust]. A report gives each role the first of its letters that is still free, and
// primes after that. The key of a running variable is the name of its Value.

#include "solver/math/quantity.hpp"

#include <algorithm>
#include <array>

namespace intrados {

inline constexpr auto roleRows = std::to_array<RoleRow>({
    // Running variables.
    {"x", "x X"},
    {"y", "y Y"},
    {"s", "s t"},             // down a column
    {"u", "u v"},             // back from B
    {"phi", "phi omega psi"}, // at the centre of a circle or an ellipse
    {"xi", "xi zeta"},        // the place of the unit load
    {"xi_0", "xi_0 zeta_0"},  // the place of the first axle
    {"omega", "omega chi"},   // the place of the unit load, as an angle
    // The axis.
    {"span", "L l"},
    {"rise", "h f r"},
    {"sag", "d f"},
    {"run", "l b"}, // from a support to the crown
    {"level", "h_B h_0"},
    {"radius", "R r"},
    {"curvature_radius", "rho R_c"},
    {"arc_angle", "beta alpha gamma"},
    {"element_angle", "psi chi"},
    {"arc_length", "S L_s"},
    {"arc", "s l t"}, // along the axis, as in ds
    {"slope", "theta alpha psi"},

    {"end_gradient", "k t"},
    {"chord", "c l_c"}, // of one member or arc
    {"support_chord", "c c_AB"},
    {"hinge_chord", "c c_C"},
    {"centre_offset", "e b"},
    {"linear_coefficient", "b c_1"},
    {"square_coefficient", "c c_2"},
    {"from_chord", "f f_c"},
    {"from_vertex", "u v"},
    {"below_chord", "z z_c"},
    {"from_vertex_level", "z v"},
    {"catenary_length", "c a"},
    {"fill_length", "a b"},
    {"fill_rate", "k lambda"},
    {"fill_growth", "g gamma"},
    {"rise_ratio", "lambda r"},
    {"panel", "a b"},
    {"tie_length", "l_T c_T"},
    {"tie_angle", "beta alpha"},
    // Materials, sections and supports.
    {"modulus", "E"},
    {"second_moment", "I"},
    {"local_second_moment", "I_s I_x"},
    {"area", "A A_r"},
    {"section_modulus", "Z S"},
    {"depth", "d t"},
    {"breadth", "b B"},
    {"diameter", "D d"},
    {"bore", "D_i d_i"},
    {"wall", "t_w t"},
    {"expansion", "alpha alpha_t"},
    {"temperature", "T t T_r"},
    {"tie_stiffness", "EA_t"},
    {"spring", "k K"},
    {"vertical_spring", "k_v K_v"},
    {"turning_spring", "k_r K_r"},
    {"lean", "beta gamma"},
    {"sideways_movement", "u a"},
    {"vertical_movement", "v b"},
    {"turning_movement", "psi chi"},
    {"backstay_angle", "beta gamma"},
    {"tower_height", "h_t z_t"},
    {"anchor_distance", "a b"},
    {"stay_lean", "alpha psi"},
    {"unstressed_length", "S_u S_0"},
    // Loads.
    {"load", "P"},
    {"inclination", "alpha beta"},
    {"intensity", "w"},
    {"local_intensity", "w q"},
    {"projected_intensity", "q q_x"},
    {"pressure", "p p_r"},
    {"couple", "M M_c"},
    {"bracket_couple", "M_P M_b"},
    {"resultant", "W F G"},
    {"sideways_resultant", "W_h F_h"},
    {"load_moment", "M_w M_F"},
    {"loaded_length", "b c"},
    {"centroid_x", "xbar ubar"},
    {"centroid_y", "ybar vbar"},
    {"column_load", "F G"},
    {"joint_load", "W G"},
    {"total_load", "W_t G"},
    {"dummy_load", "P_d F_d"},
    {"moving_load", "P G"},
    {"second_moving_load", "G P_m"}, // beside fixed loads
    {"moving_intensity", "w w_m"},
    {"second_moving_intensity", "w_m q_m"},
    {"spacing", "s a"},
    {"patch_length", "s b"},
    // Reactions, and forces in the rib.
    {"vertical", "V"},
    {"thrust", "H"},
    {"moment", "M"},
    {"tie_force", "T T_t"},
    {"reaction", "R"},
    {"reaction_angle", "gamma alpha"},
    {"hinge_vertical", "V_C"},
    {"hinge_horizontal", "H_C"},
    {"hinge_resultant", "R_C"},
    {"hinge_angle", "gamma_C"},
    {"chord_force", "Z H_c"},
    {"net_up", "V F_y"},
    {"net_inward", "H F"},
    {"normal", "N"},
    {"shear", "Q"},
    {"tension", "T"},

    {"thrust_line", "y_t"},
    {"locus", "y_R"},
    {"eccentricity", "e e_N"},
    {"kern", "e_k"},
    {"neutral_shift", "e_n"},
    {"stress", "sigma f"},
    {"curvature_factor", "K"},
    {"bearing_depth", "d_c"},
    {"hanger_force", "F F_h"},
    {"hanger_load", "q q_h"},
    {"backstay_tension", "T_s"},
    {"tower_vertical", "V_t"},
    {"tower_horizontal", "H_t"},
    {"tower_moment", "M_t"},
    {"tower_resultant", "R_t"},
    {"tower_angle", "gamma_t"},
    // Trusses.
    {"bar_force", "F N S"},
    {"unit_bar_force", "f n u"},
    {"bar_length", "l s"},
    {"bar_angle", "alpha beta theta"},
    {"bar_count", "b m"},
    {"joint_count", "j k"},
    // The graphical method, and the count of restraints.
    {"strut_angle", "beta alpha"},
    {"strut_arm", "p r"},
    {"load_arm", "a b"},
    {"meeting_share", "k t"},
    {"restraints", "r n_r"},
    {"equations", "e n_e"},
    {"indeterminacy", "n n_i"},
    // Virtual work.
    {"strain_energy", "U W"},
    {"unit_moment", "m Mbar"},
    {"unit_normal", "n Nbar"},
    {"flexibility", "delta f"},
    {"gap", "Delta D"},
    {"symmetric_moment", "M_s M_sym"},
    {"antisymmetric_moment", "M_a M_anti"},
    {"strip", "b a"},
    {"multiplier", "c k"},
    {"stiffness_ratio", "r lambda"}, // of a portal's beam to its column
    {"bending_integral", "J K"},
    {"axial_integral", "J_n K_n"},
    {"load_axial_integral", "J_N K_N"},
    {"stretch_integral", "J K"},
    {"elastic_weight", "L_e"},
    {"elastic_moment", "S_e"},
    {"centre_height", "y_e"},
    {"centre_thrust", "H_e"},
    {"centre_moment", "M_e"},
    {"centre_shear", "V_e"},
    {"movement", "d g"}, // along a unit load
    {"shift_x", "Delta_x"},
    {"shift_y", "Delta_y"},
    {"rotation", "psi chi"},
    {"thrust_change", "Delta_H"},
    {"chord_change", "Delta_c"},
    {"sag_change", "Delta_d"},
    {"drop", "Delta_z"},
    {"stretch", "Delta_S"},
    // Moving loads, quoted formulas and roots.
    {"ordinate", "eta iota"},
    {"thrust_ordinate", "eta_0"},
    {"influence_area", "A Omega"},
    {"nil_point", "x_n a_n"},
    {"ray_slope", "t k"},
    {"span_fraction", "k kappa"},
    {"miss", "f g F"}, // the function whose root is sought

});

/// A row of the table. It stands for the Name of that role with no place and no case.
class Role {
public:
  constexpr explicit Role(const RoleRow& row) : row_(&row) {}

  operator Name() const { return Name(*row_); }
  [[nodiscard]] Name sub(std::string_view place) const { return Name(*row_).sub(place); }
  [[nodiscard]] Name sub(std::size_t index) const { return Name(*row_).sub(index); }
  [[nodiscard]] Name in(Case added) const { return Name(*row_).in(added); }
  [[nodiscard]] Name of(Ratio ratio) const { return Name(*row_).of(ratio); }
  /// Whether the name has this role, at any place and in any case.
  [[nodiscard]] bool isOf(const Name& name) const { return name.role() == row_; }
  /// The running variable, for a role that is one.
  [[nodiscard]] Quantity variable(Dimension dimension = dim::length) const {
    return {*this, Value::variable(row_->key), dimension};
  }

private:
  const RoleRow* row_;
};

/// Null if there is none.
constexpr const RoleRow* roleCalled(std::string_view key) {
  const auto* const row = std::ranges::find(roleRows, key, &RoleRow::key);
  return row == roleRows.end() ? nullptr : row;
}

/// A key that is not in the table does not compile.
consteval Role operator""_role(const char* key, std::size_t size) {
  return Role(*roleCalled({key, size}));
}

/// A coordinate that was stated. A bare symbol is its own name.
inline Quantity placeNamed(const Name& name, const Value& value, Dimension dimension) {
  const auto symbol = value.symbolName();
  return {symbol ? name.calledBy(*symbol) : name, value, dimension};
}

/// Whether it is one of the actual forces at A or B, or the thrust that both share.
inline bool isReaction(const Name& name) {
  const bool atSupport = name.place() == "A" || name.place() == "B";
  return name.isIn(Case::Actual) && (atSupport || name.meansSameAs("thrust"_role));
}

} // namespace intrados
