using LimsConformity.Storage;

namespace LimsConformity.Seals;

/// <summary>One store's folder of keys. It is read afresh each time, so a running node follows a rotation.</summary>
internal sealed class KeyRing(string keyDirectory, Guid store)
{
    public const string AfterRestore =
        "If you restored an older backup on purpose, run `lims-conformity checkpoint --rotate-key --after-restore`.";

    private const string AbandonedPrefix = "abandoned-";

    private readonly string folder = Path.Combine(Path.GetFullPath(keyDirectory), store.ToString());

    /// <summary>The name of the ledger, and of its keys.</summary>
    public string Origin => $"lims-conformity/{store}";

    /// <summary>The certificate that the product makes to sign PDFs, with its private key.</summary>
    public string ReportCertificateFile => Path.Combine(folder, "report-certificate.pem");

    private string KeyFile => Path.Combine(folder, "signing.key");

    private string VerifiersFile => Path.Combine(folder, "verifier-keys.txt");

    private string LastSignedFile => Path.Combine(folder, "last.checkpoint");

    public static async Task<KeyRing> OpenAsync(Store store, Db db) =>
        new(
            store.Options.KeyDirectory,
            await db.ScalarAsync<Guid?>("SELECT id FROM conformity.ledger_identity")
                ?? throw new StoreFaultException("The ledger's identity was deleted from the database.")
        );

    public SigningKey? ReadSigningKey() =>
        File.Exists(KeyFile)
            ? SigningKey.Parse(File.ReadAllText(KeyFile))
                ?? throw new StoreFaultException($"The signing key {KeyFile} is damaged. Restore it from its backup.")
            : null;

    /// <summary>The current key first, then every earlier one.</summary>
    public VerifierKey[] ReadVerifiers() =>
        [
            .. (File.Exists(VerifiersFile) ? File.ReadAllLines(VerifiersFile) : [])
                .Reverse()
                .Select(VerifierKey.Parse)
                .Prepend(ReadSigningKey()?.Verifier)
                .OfType<VerifierKey>()
                .DistinctBy(key => key.ToString()),
        ];

    public Checkpoint? ReadLastSigned() => File.Exists(LastSignedFile) ? Read(LastSignedFile) : null;

    public Checkpoint[] ReadAbandoned() =>
        Directory.Exists(folder) ? [.. Directory.GetFiles(folder, $"{AbandonedPrefix}*.checkpoint").Select(Read)] : [];

    public StoreFaultException MissingKey() =>
        new(
            $"The store has signed checkpoints, but its signing key is not at {KeyFile}. Restore the key folder from its backup, or name the folder that holds it. "
                + "If the key is lost for good, run `lims-conformity checkpoint --rotate-key --key OLD-VERIFIER-KEY`.",
            "Brakuje klucza podpisującego. Administrator powinien odtworzyć folder kluczy z kopii zapasowej."
        );

    /// <summary>
    /// The list of verifiers is written first, so that no crash leaves a key that has signed and is not on it.
    /// </summary>
    public SigningKey Renew(IEnumerable<VerifierKey> earlier)
    {
        var key = SigningKey.Generate(Origin);
        PrivateFiles.Write(
            VerifiersFile,
            string.Concat(earlier.Reverse().Append(key.Verifier).Select(verifier => $"{verifier}\n"))
        );
        PrivateFiles.Write(KeyFile, key.Export() + "\n");
        return key;
    }

    /// <summary>
    /// Kept outside the database, so that a history which was cut short or rebuilt is not signed as if nothing had
    /// happened.
    /// </summary>
    public void Remember(Checkpoint checkpoint) => PrivateFiles.Write(LastSignedFile, checkpoint.Text);

    public void SetAside(Checkpoint abandoned) =>
        File.Move(LastSignedFile, Path.Combine(folder, AbandonedPrefix + abandoned.FileName), overwrite: true);

    private static Checkpoint Read(string file) =>
        Checkpoint.Parse(File.ReadAllText(file))
        ?? throw new StoreFaultException($"{file} is damaged. Restore it from its backup.");
}
