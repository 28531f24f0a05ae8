//! What a method finds in one mesh, before it is compared with any strength.

/// The stress in one root, in MPa. A method leaves out what it does not have or cannot solve.
#[derive(Clone, Copy, Debug, Default)]
pub struct RootStress {
    /// AGMA's J.
    pub geometry_factor: Option<f64>,
    /// ISO's stress without the load factors.
    pub nominal: Option<f64>,
    pub stress: Option<f64>,
    /// ISO's YM: the share of the bending strength that is left if the teeth are bent both ways.
    pub reversal: Option<f64>,
}

/// The stress between two flanks, in MPa.
#[derive(Clone, Copy, Debug, Default)]
pub struct FlankStress {
    /// AGMA's I.
    pub geometry_factor: Option<f64>,
    /// AGMA's torque at which the stress reaches the strength, in N·m.
    pub design_torque: Option<f64>,
    /// ISO's stress without the load factors.
    pub nominal: Option<f64>,
    pub stress: Option<f64>,
}

/// The stresses of one mesh.
#[derive(Clone, Copy, Debug, Default)]
pub struct Stresses {
    pub roots: [RootStress; 2],
    pub flank: FlankStress,
}

impl Stresses {
    /// Whether one of the three could not be solved. A root on too thin a rim still has its nominal
    /// stress, and does not count.
    pub fn lack_a_geometry_factor(&self) -> bool {
        let is_unsolved = |root: &RootStress| root.stress.or(root.nominal).is_none();
        self.flank.stress.is_none() || self.roots.iter().any(is_unsolved)
    }
}
