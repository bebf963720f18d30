namespace LimsConformity.IntegrationTests;

/// <summary>Acts in the middle of a run, which waits for it.</summary>
internal sealed class ProgressHook(Action<WorkDone> act) : IProgress<WorkDone>
{
    public void Report(WorkDone value) => act(value);
}
