namespace LimsConformity.Documents;

/// <summary>Someone in whose name commands are run.</summary>
internal interface ICaller
{
    string By { get; }

    Task<Outcome<TAnswer>> ExecuteAsync<TAnswer>(ConformityCommand<TAnswer> command);
}
