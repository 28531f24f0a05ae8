//! Sorts the differences of all designs into groups, and prints them.

use std::collections::{BTreeMap, BTreeSet};

use super::case::Case;
use super::corrections::Corrections;
use super::difference::Difference;
use crate::outcome::Outcome;

/// How one design came out.
pub struct Finding {
    pub seed: u64,
    pub case: Case,
    /// Whether the release builds it.
    pub was_built: bool,
    pub differences: Vec<Difference>,
    /// The two reasons for refusing it, if they differ. That is no failure.
    pub rewording: Option<Difference>,
}

/// The designs that differ in one key, with the first of them as an example.
struct Group<'a> {
    seeds: BTreeSet<u64>,
    example: &'a Finding,
    example_difference: &'a Difference,
}

/// How all the designs came out.
pub struct Summary<'a> {
    findings: &'a [Finding],
    /// The differences that no correction lists, by their key with `*` for an index.
    unlisted: BTreeMap<String, Group<'a>>,
    /// The seeds of the designs that each correction let through, by its `why`.
    listed: BTreeMap<&'a str, BTreeSet<u64>>,
}

impl<'a> Summary<'a> {
    pub fn new(findings: &'a [Finding], corrections: &'a Corrections) -> Self {
        let mut summary = Self {
            findings,
            unlisted: BTreeMap::new(),
            listed: BTreeMap::new(),
        };
        for finding in findings {
            for difference in &finding.differences {
                let seeds = match corrections.excuse(&finding.case, difference) {
                    Some(correction) => summary.listed.entry(&correction.why).or_default(),
                    None => &mut summary.group(finding, difference).seeds,
                };
                seeds.insert(finding.seed);
            }
        }
        summary
    }

    /// The group of an unlisted difference. If it is the first, it becomes the example.
    fn group(&mut self, finding: &'a Finding, difference: &'a Difference) -> &mut Group<'a> {
        let entry = self.unlisted.entry(difference.general_key());
        entry.or_insert(Group {
            seeds: BTreeSet::new(),
            example: finding,
            example_difference: difference,
        })
    }

    /// Prints each group, and then the totals.
    pub fn print(&self, list_reasons: bool) {
        for (key, group) in &self.unlisted {
            println!("{key} differs in {} designs", group.seeds.len());
            print_example(group.example, group.example_difference);
        }
        for (why, seeds) in &self.listed {
            println!("corrected in {} designs: {why}", seeds.len());
        }

        let mut built = 0;
        let mut reworded = 0;
        for finding in self.findings {
            built += usize::from(finding.was_built);
            if let Some(rewording) = &finding.rewording {
                reworded += 1;
                if list_reasons {
                    println!("a refusal gives another reason");
                    print_example(finding, rewording);
                }
            }
        }
        let total = self.findings.len();
        println!("compared {total} designs, of which the release builds {built}");
        println!("{reworded} refusals give another reason, which --reasons lists");
    }

    /// Fails if any difference is not listed, or if there were no figures to compare.
    pub fn verdict(&self) -> Outcome {
        let groups = self.unlisted.values();
        let differing: BTreeSet<&u64> = groups.flat_map(|group| &group.seeds).collect();
        if !differing.is_empty() {
            return Err(format!("{} designs differ from the release", differing.len()).into());
        }
        if !self.findings.iter().any(|finding| finding.was_built) {
            return Err("the release built none of the designs, so no figure was compared".into());
        }
        Ok(())
    }
}

fn print_example(finding: &Finding, difference: &Difference) {
    println!("    seed {}: {}", finding.seed, finding.case);
    println!("    {difference}");
}
