namespace LimsConformity.Storage;

/// <summary>A problem as it is kept for a later reader, whose language is not known yet.</summary>
internal sealed record KeptProblem(string Field, string Name, string English, string Polish)
{
    public static KeptProblem Of(Problem problem) =>
        new(problem.Field, problem.Cause.Name, problem.Cause.English, problem.Cause.Polish);

    public Problem ToProblem() => new(Field, new(English, Polish, Name));
}
