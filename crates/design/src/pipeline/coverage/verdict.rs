//! The verdict, from the required checks and their answers and from nothing else.

use std::collections::{BTreeMap, VecDeque};

use base::phrase;

use super::check::{Answer, Check, Reply};
use super::kind::CheckKind;
use crate::results::{Coverage, Failure, Status};

#[derive(Debug)]
pub(crate) struct Verdict {
    pub coverage: Vec<Coverage>,
    /// What the entries that do not pass have to say, by topic.
    pub failures: Vec<Failure>,
}

impl Verdict {
    /// A required check with no answer is not made. An answer that nothing required is listed
    /// too, since a check may find more to check.
    pub fn of(required: Vec<Check>, answers: Vec<Answer>) -> Self {
        let mut replies = BTreeMap::<Check, VecDeque<Reply>>::new();
        for Answer { check, reply } in answers {
            replies.entry(check).or_default().push_back(reply);
        }
        let mut entries = Vec::new();
        for check in required {
            let reply = replies.get_mut(&check).and_then(VecDeque::pop_front);
            let reply = reply.unwrap_or_else(|| unanswered(&check));
            entries.push(check.answered(reply));
        }
        for (check, unasked) in replies {
            entries.extend(unasked.into_iter().map(|reply| check.clone().answered(reply)));
        }
        let mut failures: Vec<Failure> = entries.iter().enumerate().filter_map(failure).collect();
        failures.sort_by_key(|failure| failure.topic);
        Self { coverage: entries.into_iter().map(entry).collect(), failures }
    }

    pub fn passed(&self) -> bool {
        let is_met = |entry: &Coverage| match entry.status {
            Status::Passed | Status::NotNeeded => true,
            Status::Failed | Status::NotMade => false,
        };
        !self.coverage.is_empty() && self.coverage.iter().all(is_met)
    }
}

fn unanswered(check: &Check) -> Reply {
    let reason = phrase!(
        "this check is required, and flatslab did not make it",
        "esta verificação é exigida, e o flatslab não a fez"
    );
    Reply::NotMade(check.kind.label().join(": ", &reason))
}

fn entry(Answer { check, reply }: Answer) -> Coverage {
    let (status, reason) = match reply {
        Reply::Passed => (Status::Passed, None),
        Reply::Failed(reason) => (Status::Failed, Some(reason)),
        Reply::NotMade(reason) => (Status::NotMade, Some(reason)),
        Reply::NotNeeded(reason) => (Status::NotNeeded, Some(reason)),
    };
    Coverage {
        item: check.item,
        check: check.kind.name(),
        label: check.kind.label(),
        status,
        reason,
        layers: check.kind.layers(),
    }
}

fn failure((entry, Answer { check, reply }): (usize, &Answer)) -> Option<Failure> {
    let reason = match reply {
        Reply::Passed | Reply::NotNeeded(_) => return None,
        // Its panels fail with it, and give the figures.
        Reply::Failed(_) if check.kind == CheckKind::FittingDeflection => return None,
        Reply::Failed(reason) | Reply::NotMade(reason) => reason.clone(),
    };
    let topic = check.kind.topic();
    let is_slab = *check == Check::of_slab(check.kind);
    let item = if is_slab { String::new() } else { check.item.clone() };
    Some(Failure { topic, item, reason, remedies: Vec::new(), tried: Vec::new(), entry })
}

#[cfg(test)]
mod tests {
    use base::Phrase;

    use super::*;

    fn column(name: &str) -> Check {
        Check::new(name, CheckKind::ColumnPunching)
    }

    fn statuses(verdict: &Verdict) -> Vec<Status> {
        verdict.coverage.iter().map(|entry| entry.status).collect()
    }

    #[test]
    fn a_floor_passes_only_when_each_check_passed_or_was_not_needed() {
        let why = || Phrase::verbatim("why");
        let replies = [
            (Reply::Passed, true),
            (Reply::NotNeeded(why()), true),
            (Reply::Failed(why()), false),
            (Reply::NotMade(why()), false),
        ];
        for (reply, passes) in replies {
            let verdict = Verdict::of(vec![column("P1")], vec![column("P1").answered(reply)]);
            assert_eq!(verdict.passed(), passes);
            assert_eq!(verdict.failures.is_empty(), passes);
        }
    }

    #[test]
    fn an_answer_serves_one_check_and_no_other() {
        let required = vec![column("P1"), column("P1"), column("P2")];
        let answers = ["P1", "P3"].map(|name| column(name).answered(Reply::Passed));
        let verdict = Verdict::of(required, answers.to_vec());
        let expected = [Status::Passed, Status::NotMade, Status::NotMade, Status::Passed];
        assert_eq!(statuses(&verdict), expected);
        assert!(!verdict.passed());
    }

    #[test]
    fn an_empty_list_is_no_pass() {
        assert!(!Verdict::of(Vec::new(), Vec::new()).passed());
    }
}
