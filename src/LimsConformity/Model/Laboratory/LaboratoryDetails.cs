using LimsConformity.Messages;

namespace LimsConformity.Model;

/// <summary>What reports say of the laboratory (ISO/IEC 17025, 7.8.2.1 b and c), and how it numbers them.</summary>
internal record LaboratoryDetails
{
    public string? Name { get; init; }

    public string? Address { get; init; }

    /// <summary>A telephone number or an e-mail address.</summary>
    public string? Contact { get; init; }

    /// <summary>Its accreditation number.</summary>
    public string? Accreditation { get; init; }

    /// <summary>Where its work is done, for every sample that names no other place.</summary>
    public string? Premises { get; init; }

    /// <summary>Its country by ISO 3166-1, for digital calibration certificates.</summary>
    public string? CountryCode { get; init; }

    /// <summary>
    /// The <see cref="NumberPattern"/> of test reports. Without one, a report prints the store's number.
    /// </summary>
    public string? ReportPattern { get; init; }

    /// <summary>The pattern of calibration certificates. Without one, they share that of test reports.</summary>
    public string? CertificatePattern { get; init; }

    public Letterhead ToLetterhead() => new(Name, Address, Accreditation, Contact) { Premises = Premises };

    public NumberPattern PatternOf(OrderKind kind) =>
        (kind == OrderKind.Calibration ? CertificatePattern ?? ReportPattern : ReportPattern) is { } text
            ? new(text)
            : NumberPattern.Plain;

    /// <summary>Checks the fields that are given.</summary>
    public void Check(InputCheck check)
    {
        check.Text("name", Name, UserText.MaxName);
        check.Text("address", Address, UserText.MaxName);
        check.Text("contact", Contact, UserText.MaxName);
        check.Text("accreditation", Accreditation, UserText.MaxName);
        check.Text("premises", Premises, UserText.MaxName);
        if (CountryCode is not null && CountryCode.Trim() is not [>= 'A' and <= 'Z', >= 'A' and <= 'Z'])
            check.Add("countryCode", SettingMessages.MalformedCountryCode);
        NumberPattern.Check(check, "reportPattern", ReportPattern);
        NumberPattern.Check(check, "certificatePattern", CertificatePattern);
    }
}
