package built;

import dev.assay.Result;

public final class Calls {
  public static Result<Member> validateBuilt() {
    Member member =
        Member.builder().recipient("x").plan(Member.Plan.PRO).fee(new Member.Money(1)).build();
    return Parsers.validate(member.withAge(member.plan().getSeats()));
  }
}
