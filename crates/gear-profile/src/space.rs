//! Points, directions and rigid motions.

/// A point or direction in space, in mm.
pub type Vec3 = nalgebra::Vector3<f64>;
/// A point or direction in a plane. In the axial half-plane it is (radius, z).
pub type Vec2 = nalgebra::Vector2<f64>;
/// A rigid motion.
pub type Pose = nalgebra::IsometryMatrix3<f64>;

/// Where `pose` takes a point. (`pose * vector` would only turn it.)
#[inline]
pub fn moved(pose: &Pose, point: Vec3) -> Vec3 {
    pose.rotation * point + pose.translation.vector
}

/// The frame with these unit X and Z axes and this origin.
pub fn frame(x: Vec3, z: Vec3, origin: Vec3) -> Pose {
    let y = z.cross(&x);
    let rotation = nalgebra::Rotation3::from_basis_unchecked(&[x, y, z]);
    Pose::from_parts(origin.into(), rotation)
}
