using System.Text;
using Marten;

namespace LimsConformity.Cli;

/// <summary>
/// A short command spends its time loading types and compiling code, on one core. These rehearse its later steps on
/// another. They touch no file and no database, and nothing waits for them or reads what they make.
/// </summary>
internal static class WarmUp
{
    /// <summary>Reading a table, while the command line and the policies are read.</summary>
    public static void Reading() =>
        Rehearse(() =>
        {
            var table = new TableFile(
                "rehearsal.csv",
                Encoding.UTF8.GetBytes("sample,parameter,result,U,limit\nA,lead,3.1,0.6,10\n")
            );
            _ = ResultTable.Read(table, new(), new() { Absent = [], Present = [] }, Language.En);
        });

    /// <summary>Setting Marten up and serializing events, while the table is read and the database is reached.</summary>
    public static void Writing() =>
        Rehearse(() =>
        {
            using DocumentStore marten = Standalone.OpenMarten("Host=never-connected.invalid");
            using IDocumentSession session = marten.LightweightSession();
            session.Events.Append(Guid.NewGuid(), new SpecificationDropped { Name = "rehearsal" });
            foreach (
                Type type in (Type[])
                    [typeof(DecisionRuleAgreed), typeof(MeasurementResultRecorded), typeof(ConformityStatementIssued)]
            )
                _ = ConformityJson.Stored.GetTypeInfo(type);
        });

    private static void Rehearse(Action step)
    {
        if (Environment.ProcessorCount > 1)
            _ = Task.Factory.StartNew(
                step,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
    }
}
