using Wolverine;

namespace LimsConformity.Web;

/// <summary>One HTTP request: who makes it, what it says, and the way to the module.</summary>
internal sealed class Call(HttpContext http) : ICaller
{
    public HttpContext Http => http;

    public Store Store { get; } = http.RequestServices.GetRequiredService<Store>();

    public string By => Access.NameOf(http.User);

    public string? ById => Access.IdOf(http.User, Store.Options);

    public Person Person => new(By, UserText.Tidy(ById));

    public CancellationToken Cancellation => http.RequestAborted;

    public Fields Query => field ??= new(name => http.Request.Query[name], Store.Zone);

    /// <summary>
    /// The route's <c>{id}</c>. A text that is no id names nothing, so it gets the same "not found" as an unknown one.
    /// </summary>
    public Guid Id => Guid.TryParse(Segment("id"), out Guid id) ? id : Guid.AllBitsSet;

    public OrderReader Orders => new(Store);

    public SampleReader Samples => new(Store);

    public StatementReader Statements => new(Store);

    public CatalogueReader Catalogue => new(Store);

    public Ledger Ledger => new(Store);

    public Replayer Replayer => new(Store);

    public string Segment(string name) => http.Request.RouteValues[name] as string ?? "";

    public bool May(Right right) => right.RolesIn(Store.Options).Any(http.User.IsInRole);

    /// <summary>Sends a command over the host's bus, as an embedding LIMS does, with the caller's identifier.</summary>
    public Task<Outcome<TAnswer>> ExecuteAsync<TAnswer>(ConformityCommand<TAnswer> command) =>
        http.RequestServices.GetRequiredService<IMessageBus>().ExecuteAsync(command with { ById = ById }, Cancellation);

    /// <summary>
    /// Nobody acknowledges a void row at release, so making one takes a manager, as a void result does.
    /// </summary>
    public async Task<Outcome<SampleConclusion>> ExcludeAsync(Exclusion exclusion) =>
        exclusion.EnteredInError && !May(Right.Manage)
            ? Refusal.Conflict("enteredInError", RequestMessages.VoidNeedsManager)
            : await ExecuteAsync(
                new ExcludeItem
                {
                    By = By,
                    OrderId = Id,
                    Exclusion = exclusion,
                }
            );

    public Task<Outcome<Job>> StartAsync(RunJob job) => Job.StartAsync(Store, job with { ById = ById }, Cancellation);

    /// <summary>A manager may cancel any job, and others their own.</summary>
    public async Task<Outcome<Job>> CancelAsync(Guid jobId) =>
        await (await Job.GetAsync(Store, jobId, Cancellation)).ThenAsync(async job =>
            IsOwn(job) || May(Right.Manage)
                ? await Job.EndAsync(Store, jobId, JobState.Cancelled, null, null, Cancellation)
                : Refusal.Conflict("jobId", RequestMessages.JobOfAnother)
        );

    private bool IsOwn(Job job) => job.StartedById is { } id ? id == UserText.Tidy(ById) : job.StartedBy == By;
}
