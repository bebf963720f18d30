namespace LimsConformity.Web;

/// <summary>The charts of an instrument's errors. It shows nothing for a sample that has none.</summary>
internal sealed record InstrumentCard(SampleTrace Trace) : IPart
{
    public const int MaxCharts = 20;
}

/// <summary>What tells a calibration point from the others of its parameter, under that parameter's name.</summary>
internal sealed record PointNote(MeasurementResult? Result) : IPart;
