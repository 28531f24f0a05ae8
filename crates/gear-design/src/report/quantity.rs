//! Every reported quantity, in the order of the sheet.
//!
//! A row has the quantity's name here, its key in the report, its label, its unit and its decimals.
//! Dots in a key nest it, a number indexes a list, and `*` spreads a pair over a list. One without
//! a label is left off the sheet.

/// How a quantity is written.
pub struct Naming {
    /// The heading under which the sheet lists it.
    pub group: &'static str,
    pub key: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
    pub decimals: usize,
}

macro_rules! quantities {
    ($($group:literal {
        $($name:ident $key:literal $label:literal $unit:literal $decimals:literal;)*
    })*) => {
        /// One named quantity. They are ordered as the sheet lists them.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Quantity {
            $($($name,)*)*
        }

        impl Quantity {
            pub fn naming(self) -> Naming {
                match self {
                    $($(Self::$name => Naming {
                        group: $group,
                        key: $key,
                        label: $label,
                        unit: $unit,
                        decimals: $decimals,
                    },)*)*
                }
            }
        }
    };
}

quantities! {
    "Teeth" {
        Teeth "teeth" "Teeth" "" 0;
        NormalModule "normal_module" "Normal module" "mm" 3;
        TransverseModule "transverse_module" "Transverse module" "mm" 3;
        MeanNormalModule "mean_normal_module" "Mean normal module" "mm" 3;
        PressureAngle "pressure_angle" "Pressure angle" "°" 2;
        Form "form" "Flank form" "" 0;
        Trace "trace" "Trace" "" 0;
        HelixAngle "helix_angle" "Helix angle" "°" 2;
        SpiralAngle "spiral_angle" "Mean spiral angle" "°" 2;
        OuterSpiralAngle "outer_spiral_angle" "Outer spiral angle" "°" 2;
        LeadAngle "lead_angle" "Lead angle" "°" 2;
        Lead "lead" "Lead" "mm" 3;
        Hand "hand" "Hand" "" 0;
        CutterRadius "cutter_radius" "Cutter radius" "mm" 2;
        CutterTeeth "cutter_teeth" "Cutter's teeth" "" 0;
        Shift "shift" "Profile shift" "" 3;
        Backlash "backlash" "Backlash of the pair" "mm" 3;
        FaceWidth "face_width" "Face width" "mm" 2;
        VirtualTeeth "virtual_teeth" "Virtual teeth" "" 2;
        MinimumTeeth "minimum_teeth" "Fewest teeth without undercut" "" 2;
        FormDeviation "form_deviation" "Distance from spherical involute" "mm" 4;
    }
    "Diameters" {
        ReferenceDiameter "reference_diameter" "Reference diameter" "mm" 3;
        TipDiameter "tip_diameter" "Tip diameter" "mm" 3;
        ThroatDiameter "throat_diameter" "Throat diameter" "mm" 3;
        RootDiameter "root_diameter" "Root diameter" "mm" 3;
        BaseDiameter "base_diameter" "Base diameter" "mm" 3;
        WorkingDiameter "working_diameter" "Working diameter" "mm" 3;
        MeanDiameter "mean_diameter" "Mean diameter" "mm" 3;
        InnerDiameter "inner_diameter" "Inner diameter of teeth" "mm" 3;
        CriticalTipDiameter "critical_tip_diameter" "Critical tip diameter" "mm" 3;
    }
    "Tooth" {
        Addendum "addendum" "Addendum" "mm" 3;
        Dedendum "dedendum" "Dedendum" "mm" 3;
        ToothDepth "tooth_depth" "Tooth depth" "mm" 3;
        RootRadius "root_radius" "Tool tip radius" "mm" 3;
        Pitch "pitch" "Pitch" "mm" 3;
        ToothThickness "tooth_thickness" "Tooth thickness" "mm" 3;
        TipThickness "tip_thickness" "Tip thickness" "mm" 3;
        BaseThickness "base_thickness" "Base thickness" "mm" 3;
        WorkingThickness "working_thickness" "Working thickness" "mm" 3;
        TipPressureAngle "tip_pressure_angle" "Pressure angle at the tip" "°" 2;
    }
    "Cones" {
        PitchAngle "pitch_angle" "Pitch angle" "°" 2;
        TipAngle "tip_angle" "Tip angle" "°" 2;
        RootAngle "root_angle" "Root angle" "°" 2;
        AddendumAngle "addendum_angle" "Addendum angle" "°" 2;
        DedendumAngle "dedendum_angle" "Dedendum angle" "°" 2;
        ApexToCrown "apex_to_crown" "Apex to crown" "mm" 3;
        MountingDistance "mounting_distance" "Mounting distance" "mm" 3;
    }
    "Inspection" {
        SpanTeeth "span.teeth" "Teeth in the span" "" 0;
        Span "span.length" "Span" "mm" 4;
        PinDiameter "over_pins.diameter" "Pin or ball diameter" "mm" 3;
        OverPins "over_pins.length" "Size over pins" "mm" 4;
        BetweenPins "over_pins.length" "Size between pins" "mm" 4;
        ChordalThickness "chordal_thickness" "Chordal thickness" "mm" 4;
        ChordalHeight "chordal_height" "Chordal height" "mm" 4;
    }
    "Body" {
        Length "length" "Length" "mm" 3;
        Bore "bore" "Bore" "mm" 3;
        BoreShape "bore_shape" "Bore shape" "" 0;
        KeyWidth "key_width" "Keyway width" "mm" 3;
        KeyDepth "key_depth" "Keyway depth" "mm" 3;
        Flat "flat" "Size over the flat" "mm" 3;
        HubDiameter "hub_diameter" "Hub diameter" "mm" 3;
        HubLength "hub_length" "Hub length" "mm" 3;
        Rim "rim" "Rim" "mm" 3;
        Volume "volume" "Volume" "mm³" 0;
    }
    "Motion and load" {
        Turns "turns" "Turns for one of the first part" "" 4;
        Travel "travel" "Travel for one turn" "mm" 3;
        Speed "speed" "Speed" "rpm" 1;
        Direction "direction" "Turning, seen from +Z" "" 0;
        LinearSpeed "linear_speed" "Linear speed" "m/s" 3;
        Torque "torque" "Torque" "N·m" 2;
        ShaftLoad "shaft_load" "Load across the axis" "N" 1;
        Thrust "thrust" "Thrust, toward the back" "N" 1;
        FirstBearingPosition "bearings.0.position" "First bearing: position" "mm" 1;
        FirstBearingRadial "bearings.0.radial" "First bearing: radial load" "N" 1;
        FirstBearingForce "bearings.0.force" "" "" 1;
        SecondBearingPosition "bearings.1.position" "Second bearing: position" "mm" 1;
        SecondBearingRadial "bearings.1.radial" "Second bearing: radial load" "N" 1;
        SecondBearingForce "bearings.1.force" "" "" 1;
    }
    "Root strength" {
        BendingGeometryFactor "geometry_factor" "Geometry factor J" "" 4;
        NominalBendingStress "nominal_bending_stress" "Nominal bending stress" "MPa" 1;
        BendingStress "bending_stress" "Bending stress" "MPa" 1;
        BendingSafety "bending_safety" "Bending safety" "" 2;
    }
    "Mesh" {
        Ratio "ratio" "Ratio" "" 4;
        CenterDistance "center_distance" "Centre distance" "mm" 3;
        CenterShift "center_shift" "Centre shift" "" 3;
        MeshBacklash "backlash" "Backlash of this mesh" "mm" 3;
        ShaftAngle "shaft_angle" "Shaft angle" "°" 2;
        ConeDistance "cone_distance" "Cone distance" "mm" 3;
        MeanConeDistance "mean_cone_distance" "Mean cone distance" "mm" 3;
        WorkingPressureAngle "working_pressure_angle" "Working pressure angle" "°" 3;
        LimitPressureAngle "limit_pressure_angle" "Limit pressure angle" "°" 3;
        DrivePressureAngle "drive_pressure_angle" "Drive pressure angle" "°" 3;
        CoastPressureAngle "coast_pressure_angle" "Coast pressure angle" "°" 3;
        BasePitch "base_pitch" "Base pitch" "mm" 3;
        ApproachLength "approach_length" "Length of approach" "mm" 3;
        RecessLength "recess_length" "Length of recess" "mm" 3;
        ContactRatio "contact_ratio" "Contact ratio" "" 3;
        OverlapRatio "overlap_ratio" "Overlap ratio" "" 3;
        TotalContactRatio "total_contact_ratio" "Total contact ratio" "" 3;
        MinimumPinionTeeth "minimum_pinion_teeth" "Fewest teeth without interference" "" 2;
        MaximumAddendum "maximum_addendum" "Largest wheel addendum" "mm" 3;
    }
    "Tredgold's pair at the outer end" {
        EquivalentTeeth "equivalent.teeth" "Teeth" "" 2;
        EquivalentDiameters "equivalent.reference_diameters" "Reference diameters" "mm" 2;
        EquivalentContactRatio "equivalent.contact_ratio" "Contact ratio" "" 3;
        EquivalentOverlapRatio "equivalent.overlap_ratio" "Overlap ratio" "" 3;
        EquivalentTotalContactRatio "equivalent.total_contact_ratio" "Total contact ratio" "" 3;
    }
    "Sliding" {
        SpecificSliding "specific_sliding" "Worst specific sliding" "" 3;
        TotalSliding "total_sliding" "Total sliding" "mm" 3;
        SlidingRatio "sliding_ratio" "Largest sliding over pitch speed" "" 3;
        RelativeSpeed "relative_speed" "Relative speed" "rpm" 1;
        SlidingSpeed "sliding_speed" "Largest sliding speed" "m/s" 3;
        Friction "friction" "Coefficient of friction" "" 4;
        Efficiency "efficiency" "Efficiency" "" 4;
        BackDrivingEfficiency "back_driving_efficiency" "Back-driving efficiency" "" 4;
        SelfLocking "self_locking" "Self-locking" "" 0;
    }
    "Forces" {
        TangentialForce "forces.*.tangential" "Tangential" "N" 1;
        RadialForce "forces.*.radial" "Radial, toward the axis" "N" 1;
        AxialForce "forces.*.axial" "Axial, toward the back" "N" 1;
        TotalForce "forces.*.total" "Total" "N" 1;
        PulledIntoMesh "pulled_into_mesh" "Pinion pulled into mesh" "" 0;
    }
    "Flank strength" {
        ContactGeometryFactor "geometry_factor" "Geometry factor I" "" 4;
        DesignTorque "design_torque" "Design torque" "N·m" 2;
        NominalContactStress "nominal_contact_stress" "Nominal contact stress" "MPa" 1;
        ContactStress "contact_stress" "Contact stress" "MPa" 1;
        ContactSafety "contact_safety" "Contact safety" "" 2;
    }
    "Rolling check" {
        RollBacklash "roll.backlash" "Backlash" "mm" 4;
        TransmissionError "roll.transmission_error" "Transmission error" "mm" 4;
        ContactShare "roll.contact" "Share of the face in contact" "" 2;
        Collides "roll.collides" "Collides" "" 0;
    }
    "Drive" {
        DriveRatio "ratio" "Ratio" "" 4;
        OutputSpeed "output_speed" "Output speed" "rpm" 1;
        OutputTorque "output_torque" "Output torque, without losses" "N·m" 2;
        OutputForce "output_force" "Output force, without losses" "N" 1;
        CarrierSpeed "carrier_speed" "Carrier speed" "rpm" 1;
        CarrierTorque "carrier_torque" "Carrier torque" "N·m" 2;
    }
}
