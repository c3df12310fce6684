// Goes when NotfSettings names Notf.Ingest.Edgar.
namespace Notf.Worker.Edgar;
