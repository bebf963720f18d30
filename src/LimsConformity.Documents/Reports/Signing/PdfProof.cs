using System.IO.Compression;
using PdfSharp.Pdf;
using PdfSharp.Pdf.Advanced;
using PdfSharp.Pdf.IO;
using PdfSharp.Pdf.Signatures;

namespace LimsConformity.Documents;

/// <summary>Gives a PDF its evidence and the field for its signature, and takes the evidence out again.</summary>
internal static class PdfProof
{
    public const string FileName = "evidence.json";

    /// <summary>Call it last before the document is saved. A draft gets nothing.</summary>
    public static void AddTo(PdfDocument document, ReportProof? proof)
    {
        if (proof is null)
            return;

        document.AddEmbeddedFile(FileName, Deflate(proof.Evidence));
        PdfEmbeddedFileStream attached = document.Internals.GetAllObjects().OfType<PdfEmbeddedFileStream>().Single();
        attached.Elements.SetName("/Filter", "/FlateDecode");
        attached.Elements.SetName("/Subtype", "/application/json");
        attached.Elements.GetDictionary("/Params")!.Elements.SetInteger("/Size", proof.Evidence.Length);

        // With no rectangle, the field is not drawn.
        DigitalSignatureHandler.ForDocument(
            document,
            new BlankSigner(proof.Blank),
            new() { AppName = "LimsConformity" }
        );
    }

    /// <summary>Null if the file has no evidence that can be read. Only for a file whose seal holds.</summary>
    public static byte[]? Detach(byte[] pdf)
    {
        try
        {
            using PdfDocument document = PdfReader.Open(new MemoryStream(pdf), PdfDocumentOpenMode.Import);
            PdfDictionary attached = document
                .Internals.GetAllObjects()
                .OfType<PdfDictionary>()
                .Single(PdfEmbeddedFileStream.IsEmbeddedFile);
            using var packed = new ZLibStream(new MemoryStream(attached.Stream.Value), CompressionMode.Decompress);
            byte[] evidence = new byte[attached.Elements.GetDictionary("/Params")!.Elements.GetInteger("/Size")];
            packed.ReadExactly(evidence);
            return packed.ReadByte() < 0 ? evidence : null;
        }
        catch (Exception)
        {
            // PDFsharp's faults share no type.
            return null;
        }
    }

    private static MemoryStream Deflate(byte[] content)
    {
        var packed = new MemoryStream();
        using (var packing = new ZLibStream(packed, CompressionLevel.Optimal, leaveOpen: true))
            packing.Write(content);
        packed.Position = 0;
        return packed;
    }

    /// <summary>PDFsharp writes the field and its byte range, and the module then signs the finished file.</summary>
    private sealed class BlankSigner(byte[] blank) : IDigitalSigner
    {
        public string CertificateName => "";

        public Task<int> GetSignatureSizeAsync() => Task.FromResult(blank.Length);

        public Task<byte[]> GetSignatureAsync(Stream stream) => Task.FromResult(blank);
    }
}
