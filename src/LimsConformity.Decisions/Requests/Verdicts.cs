namespace LimsConformity.Decisions.Requests;

internal static class Verdicts
{
    public static bool IsPassing(this Verdict verdict) => verdict is Verdict.Pass or Verdict.ConditionalPass;

    public static bool IsConditional(this Verdict verdict) =>
        verdict is Verdict.ConditionalPass or Verdict.ConditionalFail;
}
