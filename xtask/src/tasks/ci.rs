pub fn run() -> crate::Outcome {
    Ok(())
}
pub fn browser() -> crate::Outcome {
    Ok(())
}
