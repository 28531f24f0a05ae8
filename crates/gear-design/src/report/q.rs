//! Every reported quantity: its key in the report, its label, its unit and its decimals, in the order of the sheet.
//!
//! Dots in a key nest it, a number indexes a list, and `*` spreads a pair over a list. One without a label is left
//! off the sheet.

/// One named quantity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Quantity(usize);

pub(crate) struct Naming {
    pub group: &'static str,
    pub key: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub decimals: usize,
}

impl Quantity {
    pub fn order(self) -> usize {
        self.0
    }

    pub fn naming(self) -> &'static Naming {
        &NAMINGS[self.0]
    }
}

macro_rules! quantities {
    ($($group:literal { $($name:ident $key:literal $label:literal $unit:literal $decimals:literal;)* })*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Order { $($($name,)*)* }
        $($(pub(crate) const $name: Quantity = Quantity(Order::$name as usize);)*)*
        const NAMINGS: &[Naming] =
            &[$($(Naming { group: $group, key: $key, label: $label, unit: $unit, decimals: $decimals },)*)*];
    };
}

quantities! {
    "Teeth" {
        TEETH "teeth" "Teeth" "" 0;
        NORMAL_MODULE "normal_module" "Normal module" "mm" 3;
        TRANSVERSE_MODULE "transverse_module" "Transverse module" "mm" 3;
        MEAN_NORMAL_MODULE "mean_normal_module" "Mean normal module" "mm" 3;
        PRESSURE_ANGLE "pressure_angle" "Pressure angle" "°" 2;
        FORM "form" "Flank form" "" 0;
        TRACE "trace" "Trace" "" 0;
        HELIX_ANGLE "helix_angle" "Helix angle" "°" 2;
        SPIRAL_ANGLE "spiral_angle" "Mean spiral angle" "°" 2;
        OUTER_SPIRAL_ANGLE "outer_spiral_angle" "Outer spiral angle" "°" 2;
        LEAD_ANGLE "lead_angle" "Lead angle" "°" 2;
        LEAD "lead" "Lead" "mm" 3;
        HAND "hand" "Hand" "" 0;
        CUTTER_RADIUS "cutter_radius" "Cutter radius" "mm" 2;
        CUTTER_TEETH "cutter_teeth" "Cutter's teeth" "" 0;
        SHIFT "shift" "Profile shift" "" 3;
        BACKLASH "backlash" "Backlash of the pair" "mm" 3;
        FACE_WIDTH "face_width" "Face width" "mm" 2;
        VIRTUAL_TEETH "virtual_teeth" "Virtual teeth" "" 2;
        MINIMUM_TEETH "minimum_teeth" "Fewest teeth without undercut" "" 2;
        FORM_DEVIATION "form_deviation" "Distance from spherical involute" "mm" 4;
    }
    "Diameters" {
        REFERENCE_DIAMETER "reference_diameter" "Reference diameter" "mm" 3;
        TIP_DIAMETER "tip_diameter" "Tip diameter" "mm" 3;
        THROAT_DIAMETER "throat_diameter" "Throat diameter" "mm" 3;
        ROOT_DIAMETER "root_diameter" "Root diameter" "mm" 3;
        BASE_DIAMETER "base_diameter" "Base diameter" "mm" 3;
        WORKING_DIAMETER "working_diameter" "Working diameter" "mm" 3;
        MEAN_DIAMETER "mean_diameter" "Mean diameter" "mm" 3;
        INNER_DIAMETER "inner_diameter" "Inner diameter of teeth" "mm" 3;
        CRITICAL_TIP_DIAMETER "critical_tip_diameter" "Critical tip diameter" "mm" 3;
    }
    "Tooth" {
        ADDENDUM "addendum" "Addendum" "mm" 3;
        DEDENDUM "dedendum" "Dedendum" "mm" 3;
        TOOTH_DEPTH "tooth_depth" "Tooth depth" "mm" 3;
        ROOT_RADIUS "root_radius" "Tool tip radius" "mm" 3;
        PITCH "pitch" "Pitch" "mm" 3;
        TOOTH_THICKNESS "tooth_thickness" "Tooth thickness" "mm" 3;
        TIP_THICKNESS "tip_thickness" "Tip thickness" "mm" 3;
        BASE_THICKNESS "base_thickness" "Base thickness" "mm" 3;
        WORKING_THICKNESS "working_thickness" "Working thickness" "mm" 3;
        TIP_PRESSURE_ANGLE "tip_pressure_angle" "Pressure angle at the tip" "°" 2;
    }
    "Cones" {
        PITCH_ANGLE "pitch_angle" "Pitch angle" "°" 2;
        TIP_ANGLE "tip_angle" "Tip angle" "°" 2;
        ROOT_ANGLE "root_angle" "Root angle" "°" 2;
        ADDENDUM_ANGLE "addendum_angle" "Addendum angle" "°" 2;
        DEDENDUM_ANGLE "dedendum_angle" "Dedendum angle" "°" 2;
        APEX_TO_CROWN "apex_to_crown" "Apex to crown" "mm" 3;
        MOUNTING_DISTANCE "mounting_distance" "Mounting distance" "mm" 3;
    }
    "Inspection" {
        SPAN_TEETH "span.teeth" "Teeth in the span" "" 0;
        SPAN "span.length" "Span" "mm" 4;
        PIN_DIAMETER "over_pins.diameter" "Pin or ball diameter" "mm" 3;
        OVER_PINS "over_pins.length" "Size over pins" "mm" 4;
        BETWEEN_PINS "over_pins.length" "Size between pins" "mm" 4;
        CHORDAL_THICKNESS "chordal_thickness" "Chordal thickness" "mm" 4;
        CHORDAL_HEIGHT "chordal_height" "Chordal height" "mm" 4;
    }
    "Body" {
        LENGTH "length" "Length" "mm" 3;
        BORE "bore" "Bore" "mm" 3;
        BORE_SHAPE "bore_shape" "Bore shape" "" 0;
        KEY_WIDTH "key_width" "Keyway width" "mm" 3;
        KEY_DEPTH "key_depth" "Keyway depth" "mm" 3;
        FLAT "flat" "Size over the flat" "mm" 3;
        HUB_DIAMETER "hub_diameter" "Hub diameter" "mm" 3;
        HUB_LENGTH "hub_length" "Hub length" "mm" 3;
        RIM "rim" "Rim" "mm" 3;
        VOLUME "volume" "Volume" "mm³" 0;
    }
    "Motion and load" {
        TURNS "turns" "Turns for one of the first part" "" 4;
        TRAVEL "travel" "Travel for one turn" "mm" 3;
        SPEED "speed" "Speed" "rpm" 1;
        DIRECTION "direction" "Turning, seen from +Z" "" 0;
        LINEAR_SPEED "linear_speed" "Linear speed" "m/s" 3;
        TORQUE "torque" "Torque" "N·m" 2;
        SHAFT_LOAD "shaft_load" "Load across the axis" "N" 1;
        THRUST "thrust" "Thrust, toward the back" "N" 1;
        FIRST_BEARING_POSITION "bearings.0.position" "First bearing: position" "mm" 1;
        FIRST_BEARING_RADIAL "bearings.0.radial" "First bearing: radial load" "N" 1;
        FIRST_BEARING_FORCE "bearings.0.force" "" "" 1;
        SECOND_BEARING_POSITION "bearings.1.position" "Second bearing: position" "mm" 1;
        SECOND_BEARING_RADIAL "bearings.1.radial" "Second bearing: radial load" "N" 1;
        SECOND_BEARING_FORCE "bearings.1.force" "" "" 1;
    }
    "Root strength" {
        BENDING_GEOMETRY_FACTOR "geometry_factor" "Geometry factor J" "" 4;
        NOMINAL_BENDING_STRESS "nominal_bending_stress" "Nominal bending stress" "MPa" 1;
        BENDING_STRESS "bending_stress" "Bending stress" "MPa" 1;
        BENDING_SAFETY "bending_safety" "Bending safety" "" 2;
    }
    "Mesh" {
        RATIO "ratio" "Ratio" "" 4;
        CENTER_DISTANCE "center_distance" "Centre distance" "mm" 3;
        CENTER_SHIFT "center_shift" "Centre shift" "" 3;
        MESH_BACKLASH "backlash" "Backlash of this mesh" "mm" 3;
        SHAFT_ANGLE "shaft_angle" "Shaft angle" "°" 2;
        CONE_DISTANCE "cone_distance" "Cone distance" "mm" 3;
        MEAN_CONE_DISTANCE "mean_cone_distance" "Mean cone distance" "mm" 3;
        WORKING_PRESSURE_ANGLE "working_pressure_angle" "Working pressure angle" "°" 3;
        LIMIT_PRESSURE_ANGLE "limit_pressure_angle" "Limit pressure angle" "°" 3;
        DRIVE_PRESSURE_ANGLE "drive_pressure_angle" "Drive pressure angle" "°" 3;
        COAST_PRESSURE_ANGLE "coast_pressure_angle" "Coast pressure angle" "°" 3;
        BASE_PITCH "base_pitch" "Base pitch" "mm" 3;
        APPROACH_LENGTH "approach_length" "Length of approach" "mm" 3;
        RECESS_LENGTH "recess_length" "Length of recess" "mm" 3;
        CONTACT_RATIO "contact_ratio" "Contact ratio" "" 3;
        OVERLAP_RATIO "overlap_ratio" "Overlap ratio" "" 3;
        TOTAL_CONTACT_RATIO "total_contact_ratio" "Total contact ratio" "" 3;
        MINIMUM_PINION_TEETH "minimum_pinion_teeth" "Fewest teeth without interference" "" 2;
        MAXIMUM_ADDENDUM "maximum_addendum" "Largest wheel addendum" "mm" 3;
    }
    "Tredgold's pair at the outer end" {
        EQUIVALENT_TEETH "equivalent.teeth" "Teeth" "" 2;
        EQUIVALENT_DIAMETERS "equivalent.reference_diameters" "Reference diameters" "mm" 2;
        EQUIVALENT_CONTACT_RATIO "equivalent.contact_ratio" "Contact ratio" "" 3;
        EQUIVALENT_OVERLAP_RATIO "equivalent.overlap_ratio" "Overlap ratio" "" 3;
        EQUIVALENT_TOTAL_CONTACT_RATIO "equivalent.total_contact_ratio" "Total contact ratio" "" 3;
    }
    "Sliding" {
        SPECIFIC_SLIDING "specific_sliding" "Worst specific sliding" "" 3;
        TOTAL_SLIDING "total_sliding" "Total sliding" "mm" 3;
        SLIDING_RATIO "sliding_ratio" "Largest sliding over pitch speed" "" 3;
        RELATIVE_SPEED "relative_speed" "Relative speed" "rpm" 1;
        SLIDING_SPEED "sliding_speed" "Largest sliding speed" "m/s" 3;
        FRICTION "friction" "Coefficient of friction" "" 4;
        EFFICIENCY "efficiency" "Efficiency" "" 4;
        BACK_DRIVING_EFFICIENCY "back_driving_efficiency" "Back-driving efficiency" "" 4;
        SELF_LOCKING "self_locking" "Self-locking" "" 0;
    }
    "Forces" {
        TANGENTIAL_FORCE "forces.*.tangential" "Tangential" "N" 1;
        RADIAL_FORCE "forces.*.radial" "Radial, toward the axis" "N" 1;
        AXIAL_FORCE "forces.*.axial" "Axial, toward the back" "N" 1;
        TOTAL_FORCE "forces.*.total" "Total" "N" 1;
        PULLED_INTO_MESH "pulled_into_mesh" "Pinion pulled into mesh" "" 0;
    }
    "Flank strength" {
        CONTACT_GEOMETRY_FACTOR "geometry_factor" "Geometry factor I" "" 4;
        DESIGN_TORQUE "design_torque" "Design torque" "N·m" 2;
        NOMINAL_CONTACT_STRESS "nominal_contact_stress" "Nominal contact stress" "MPa" 1;
        CONTACT_STRESS "contact_stress" "Contact stress" "MPa" 1;
        CONTACT_SAFETY "contact_safety" "Contact safety" "" 2;
    }
    "Rolling check" {
        ROLL_BACKLASH "roll.backlash" "Backlash" "mm" 4;
        TRANSMISSION_ERROR "roll.transmission_error" "Transmission error" "mm" 4;
        CONTACT_SHARE "roll.contact" "Share of the face in contact" "" 2;
        COLLIDES "roll.collides" "Collides" "" 0;
    }
    "Drive" {
        DRIVE_RATIO "ratio" "Ratio" "" 4;
        OUTPUT_SPEED "output_speed" "Output speed" "rpm" 1;
        OUTPUT_TORQUE "output_torque" "Output torque, without losses" "N·m" 2;
        OUTPUT_FORCE "output_force" "Output force, without losses" "N" 1;
        CARRIER_SPEED "carrier_speed" "Carrier speed" "rpm" 1;
        CARRIER_TORQUE "carrier_torque" "Carrier torque" "N·m" 2;
    }
}
