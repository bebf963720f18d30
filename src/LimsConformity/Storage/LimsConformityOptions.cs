using LimsConformity.Messages;
using LimsConformity.Model;
using LimsConformity.Storage;

namespace LimsConformity;

/// <summary>The settings of the module.</summary>
public sealed class LimsConformityOptions
{
    /// <summary>A longer address would make the QR code too fine for its corner.</summary>
    private const int MaxPublicUrl = 100;

    /// <summary>
    /// The PostgreSQL database. The module keeps to the schemas <c>conformity</c> and <c>conformity_messages</c>.
    /// </summary>
    public string ConnectionString { get; set; } = "";

    /// <summary>
    /// The folder for the ledger's signing key. Every node needs the same key; back it up apart from the database.
    /// </summary>
    public string KeyDirectory { get; set; } = "";

    /// <summary>
    /// A folder that gets a copy of each checkpoint, to be kept where the database's administrators cannot write.
    /// </summary>
    public string? CheckpointDirectory { get; set; }

    /// <summary>
    /// How long an event may wait before a host seals it. A host whose handlers or projections wait for sealed events
    /// seals at least once a second.
    /// </summary>
    public TimeSpan SealingInterval { get; set; } = TimeSpan.FromSeconds(1);

    /// <summary>The laboratory's time zone, in which dates are read, shown and filtered.</summary>
    public string TimeZone { get; set; } = "Europe/Warsaw";

    /// <summary>What reports say of the laboratory.</summary>
    public Laboratory Laboratory { get; set; } = new();

    /// <summary>Whether someone who recorded an order's results may also release its report.</summary>
    public bool AllowSelfRelease { get; set; }

    /// <summary>
    /// The claim that holds a caller's stable identifier, such as <c>oid</c>. A caller without it can then record
    /// nothing. The default is the name identifier or <c>sub</c>, where the caller has one.
    /// </summary>
    public string? PersonIdClaim { get; set; }

    /// <summary>
    /// A PKCS #12 file with the certificate and private key that sign released PDFs. Without one, the module makes its
    /// own in <see cref="KeyDirectory"/>.
    /// </summary>
    public string? ReportCertificate { get; set; }

    /// <summary>The password of <see cref="ReportCertificate"/>.</summary>
    public string? ReportCertificatePassword { get; set; }

    /// <summary>
    /// An RFC 3161 authority that stamps each released PDF. While it does not answer, no report is released.
    /// </summary>
    public Uri? TimeStampAuthority { get; set; }

    /// <summary>
    /// The address at which clients reach the pages. Setting it turns on the one page that needs no sign-in, and prints
    /// on each released PDF a QR code that opens it.
    /// </summary>
    public Uri? PublicUrl { get; set; }

    /// <summary>The host's role for those who read, verify and replay.</summary>
    public string AuditorRole { get; set; } = "auditor";

    /// <summary>The host's role for those who open orders and record agreements, results and corrections.</summary>
    public string AnalystRole { get; set; } = "analyst";

    /// <summary>The host's role for those who also publish, withdraw, reissue and release.</summary>
    public string ManagerRole { get; set; } = "manager";

    /// <summary>
    /// Each listed account of the operating system, with its holder's identifier. What the tool recorded before the
    /// account was listed stands under the account's name alone.
    /// </summary>
    internal IReadOnlyList<Person> Accounts { get; set; } = [];

    internal Refusal? Check(bool hasDataSource = false)
    {
        var check = new InputCheck();
        if (hasDataSource && !string.IsNullOrEmpty(ConnectionString))
            check.Add(nameof(ConnectionString), SettingMessages.ConnectionBesideDataSource);
        if (!hasDataSource && !StoreSetup.IsConnectionString(ConnectionString))
            check.Add(nameof(ConnectionString), SettingMessages.MalformedConnection(StoreSetup.ConnectionForm));
        check.RequiredText(nameof(AuditorRole), AuditorRole, UserText.MaxName);
        check.RequiredText(nameof(AnalystRole), AnalystRole, UserText.MaxName);
        check.RequiredText(nameof(ManagerRole), ManagerRole, UserText.MaxName);
        if (PersonIdClaim is not null)
            check.RequiredText(nameof(PersonIdClaim), PersonIdClaim, UserText.MaxName);
        check.RequiredText(nameof(KeyDirectory), KeyDirectory, UserText.MaxProse);
        if (!TimeZoneInfo.TryFindSystemTimeZoneById(TimeZone ?? "", out _))
            check.Add(nameof(TimeZone), SettingMessages.UnknownTimeZone(TimeZone ?? ""));
        if (SealingInterval < TimeSpan.FromMilliseconds(10) || SealingInterval > TimeSpan.FromDays(1))
            check.Add(nameof(SealingInterval), SettingMessages.SealingIntervalOutOfRange);
        foreach (
            string? detail in (string?[])
                [Laboratory?.Name, Laboratory?.Address, Laboratory?.Accreditation, Laboratory?.Contact]
        )
            check.Text(nameof(Laboratory), detail, UserText.MaxName);
        if (Laboratory is null)
            check.Missing(nameof(Laboratory));
        else if (Laboratory.CountryCode is not [>= 'A' and <= 'Z', >= 'A' and <= 'Z'])
            check.Add($"{nameof(Laboratory)}.{nameof(Laboratory.CountryCode)}", SettingMessages.MalformedCountryCode);
        if (TimeStampAuthority is not null && !IsWebAddress(TimeStampAuthority))
            check.Add(nameof(TimeStampAuthority), SettingMessages.MalformedWebAddress);
        if (PublicUrl is not null && !IsPrintable(PublicUrl))
            check.Add(nameof(PublicUrl), SettingMessages.MalformedPublicUrl(MaxPublicUrl));
        return check.Failed ? check.Refusal : null;
    }

    private static bool IsWebAddress(Uri address) => address is { IsAbsoluteUri: true, Scheme: "https" or "http" };

    private static bool IsPrintable(Uri pages) =>
        IsWebAddress(pages) && pages is { UserInfo: "", Query: "", Fragment: "", AbsoluteUri.Length: <= MaxPublicUrl };
}

/// <summary>The laboratory that issues the reports (ISO/IEC 17025, 7.8.2.1).</summary>
public sealed class Laboratory
{
    /// <summary>Its name. A report cannot be released without one.</summary>
    public string? Name { get; set; }

    /// <summary>Its postal address.</summary>
    public string? Address { get; set; }

    /// <summary>Its accreditation number.</summary>
    public string? Accreditation { get; set; }

    /// <summary>A telephone number or an e-mail address.</summary>
    public string? Contact { get; set; }

    /// <summary>Its country by ISO 3166-1, for calibration certificates.</summary>
    public string CountryCode { get; set; } = "PL";
}
