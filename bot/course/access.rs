//! Who is a student, a TA or a manager.

use super::{ChannelSettings, Course};
use crate::course::ids::{ChannelId, RoleId, UserId};

/// Someone on a server, as Discord describes them with each interaction.
#[derive(Clone, Debug, Default)]
pub struct Member {
    pub id: UserId,
    pub roles: Vec<RoleId>,
    pub manages_server: bool,
}

/// Each rank may do all that the ones before it may.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    Student,
    Ta,
    Manager,
}

impl ChannelSettings {
    /// A member's rank where these settings hold. A channel with a TA role of its own belongs to that role.
    pub fn rank(&self, member: &Member) -> Rank {
        if member.manages_server {
            Rank::Manager
        } else if self.ta_role.is_some_and(|role| member.roles.contains(&role)) {
            Rank::Ta
        } else {
            Rank::Student
        }
    }
}

impl Course {
    pub fn rank(&self, member: &Member, channel: Option<ChannelId>) -> Rank {
        self.settings(channel).rank(member)
    }

    /// A member's highest rank anywhere on the server.
    pub fn highest_rank(&self, member: &Member) -> Rank {
        let in_channels = self.channels.keys().map(|channel| self.rank(member, Some(*channel)));
        in_channels.fold(self.rank(member, None), Rank::max)
    }

    /// The channels whose students this member is staff for.
    pub fn purview(&self, member: &Member) -> Purview {
        let is_staff = |channel| self.rank(member, channel) >= Rank::Ta;
        let everywhere = is_staff(None);
        let exceptions = self.channels.keys().copied().filter(|id| is_staff(Some(*id)) != everywhere).collect();
        if everywhere { Purview::AllBut(exceptions) } else { Purview::Only(exceptions) }
    }
}

/// A set of a server's channels.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purview {
    AllBut(Vec<ChannelId>),
    Only(Vec<ChannelId>),
}

impl Purview {
    pub fn covers(&self, channel: ChannelId) -> bool {
        match self {
            Purview::AllBut(channels) => !channels.contains(&channel),
            Purview::Only(channels) => channels.contains(&channel),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn two_classes_on_one_server_each_have_their_own_tas() {
        let mut course = Course::default();
        course.server.ta_role = Some(RoleId(100));
        course.overrides_mut(Some(ChannelId(2))).ta_role = Some(RoleId(200));
        let with_role = |role| Member { id: UserId(1), roles: vec![role], manages_server: false };
        assert_eq!(course.purview(&with_role(RoleId(100))), Purview::AllBut(vec![ChannelId(2)]));
        assert_eq!(course.purview(&with_role(RoleId(200))), Purview::Only(vec![ChannelId(2)]));
        assert_eq!(course.rank(&with_role(RoleId(200)), Some(ChannelId(1))), Rank::Student);
        assert_eq!(course.highest_rank(&with_role(RoleId(200))), Rank::Ta);
        assert_eq!(course.highest_rank(&with_role(RoleId(300))), Rank::Student);
        assert_eq!(
            course.purview(&Member { id: UserId(1), roles: vec![], manages_server: true }),
            Purview::AllBut(vec![])
        );
    }
}
